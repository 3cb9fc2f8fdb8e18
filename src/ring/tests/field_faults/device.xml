<?xml version="1.0" encoding="UTF-8"?>
<!-- A small CoE device for the tests to alter. Its inputs have a gap. -->
<EtherCATInfo>
<Vendor><Id>#xE0000002</Id><Name>Test</Name></Vendor>
<Descriptions>
<Devices><Device Physics="YY">
  <Type ProductCode="1" RevisionNo="1">Probe</Type>
  <Name>Probe</Name>
  <Info><StateMachine><Timeout><SafeopOpTimeout>9000</SafeopOpTimeout></Timeout></StateMachine></Info>
  <Profile><Dictionary>
    <DataTypes>
      <DataType><Name>DT1C32</Name><BitSize>96</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><SubIdx>1</SubIdx><Name>Mode</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs></SubItem>
        <SubItem><SubIdx>5</SubIdx><Name>Shortest cycle</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>64</BitOffs></SubItem></DataType>
      <DataType><Name>DT8000</Name><BitSize>64</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><SubIdx>1</SubIdx><Name>Invert</Name><Type>BOOL</Type><BitSize>1</BitSize><BitOffs>17</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
        <SubItem><SubIdx>2</SubIdx><Name>Gain</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem></DataType>
    </DataTypes>
    <Objects>
      <Object><Index>#x1C32</Index><Name>Synchronisation</Name><Type>DT1C32</Type><BitSize>96</BitSize><Info>
        <SubItem><Name>Count</Name><Info><DefaultValue>5</DefaultValue></Info></SubItem>
        <SubItem><Name>Shortest cycle</Name><Info><DefaultValue>250000</DefaultValue></Info></SubItem></Info></Object>
      <Object><Index>#x2000</Index><Name>Note</Name><Type>ARRAY [0..199] OF BYTE</Type><BitSize>1600</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2001</Index><Name>Transfers</Name><Type>ULINT</Type><BitSize>64</BitSize></Object>
      <Object><Index>#x8000</Index><Name>Settings</Name><Type>DT8000</Type><BitSize>64</BitSize><Info>
        <SubItem><Name>Count</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem></Info></Object>
    </Objects>
  </Dictionary></Profile>
  <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu>
  <Sm DefaultSize="48" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
  <Sm DefaultSize="48" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
  <Sm StartAddress="#x1200" ControlByte="#x64">Outputs</Sm>
  <Sm StartAddress="#x1400" ControlByte="#x20">Inputs</Sm>
  <RxPdo Fixed="1" Sm="2"><Index>#x1600</Index><Name>Short</Name>
    <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Level</Name></Entry></RxPdo>
  <RxPdo Fixed="true"><Index>#x1601</Index><Name>Long</Name>
    <Entry><Index>#x7000</Index><SubIndex>2</SubIndex><BitLen>32</BitLen><Name>Fine level</Name></Entry></RxPdo>
  <TxPdo Fixed="1" Sm="3"><Index>#x1A00</Index><Name>Inputs</Name>
    <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>2</BitLen><Name>Status</Name></Entry>
    <Entry><Index>0</Index><BitLen>14</BitLen></Entry>
    <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Value</Name></Entry></TxPdo>
  <Mailbox DataLinkLayer="true"><CoE SdoInfo="1" PdoAssign="1" CompleteAccess="1"></CoE><FoE/></Mailbox>
  <Dc><OpMode><Name>DC</Name><AssignActivate>#x300</AssignActivate></OpMode></Dc>
  <Eeprom><ByteSize>2048</ByteSize><ConfigData>050E</ConfigData><BootStrap>0010000100110001</BootStrap></Eeprom>
</Device></Devices>
<Modules>
  <Module><Type ModuleIdent="#x100">Out8</Type>
    <RxPdo Sm="2"><Index DependOnSlot="1">#x1610</Index>
      <Entry><Index DependOnSlot="1">#x7100</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Relays</Name></Entry></RxPdo>
    <Mailbox><CoE><InitCmd><Transition>PS</Transition><Index DependOnSlot="1">#x7100</Index><SubIndex>1</SubIndex><Data>2A</Data></InitCmd></CoE></Mailbox>
  </Module>
  <Module><Type ModuleIdent="#x200">In32</Type>
    <TxPdo Sm="3"><Index DependOnSlot="1">#x1A10</Index>
      <Entry><Index DependOnSlot="1">#x6100</Index><SubIndex>1</SubIndex><BitLen>32</BitLen><Name>Count</Name></Entry></TxPdo>
  </Module>
</Modules>
</Descriptions>
</EtherCATInfo>

<?xml version="1.0" encoding="UTF-8"?>
<EtherCATInfo>
<Vendor><Id>#x1234</Id><Name>Example</Name></Vendor>
<Descriptions>
<Devices><Device Physics="YY K">
  <Type ProductCode="#x42" RevisionNo="#x00020001">D1</Type>
  <Name LcId="1031">Antrieb</Name>
  <Name LcId="1033">Drive</Name>
  <Info><StateMachine><Timeout><SafeopOpTimeout>9000</SafeopOpTimeout></Timeout></StateMachine></Info>
  <Profile><Dictionary>
    <DataTypes>
      <DataType><Name>DT0800EN02</Name><BaseType>USINT</BaseType><BitSize>2</BitSize>
        <EnumInfo><Text>Slow</Text><Enum>0</Enum></EnumInfo>
        <EnumInfo><Text>Fast</Text><Enum>1</Enum></EnumInfo></DataType>
      <DataType><Name>DT1C12ARR</Name><BaseType>UINT</BaseType><BitSize>32</BitSize>
        <ArrayInfo><LBound>1</LBound><Elements>2</Elements></ArrayInfo></DataType>
      <DataType><Name>DT1C12</Name><BitSize>48</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><Name>Elements</Name><Type>DT1C12ARR</Type><BitSize>32</BitSize><BitOffs>16</BitOffs>
          <Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem></DataType>
      <DataType><Name>DT8000</Name><BitSize>64</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><SubIdx>1</SubIdx><Name>Filter</Name><Type>DT0800EN02</Type><BitSize>2</BitSize><BitOffs>16</BitOffs></SubItem>
        <SubItem><SubIdx>#x11</SubIdx><Name>Gain</Name><Type>REAL</Type><BitSize>32</BitSize><BitOffs>32</BitOffs></SubItem></DataType>
    </DataTypes>
    <Objects>
      <Object><Index>#x8000</Index><Name>Settings</Name><Type>DT8000</Type><BitSize>64</BitSize><Info>
        <SubItem><Name>Gain</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem></Info></Object>
      <Object><Index>#x1C12</Index><Name>RxPDO assign</Name><Type>DT1C12</Type><BitSize>48</BitSize><Info>
        <SubItem><Name>SubIndex 000</Name><Info><DefaultData>01</DefaultData></Info></SubItem>
        <SubItem><Name>SubIndex 001</Name><Info><DefaultData>0016</DefaultData></Info></SubItem></Info></Object>
      <Object><Index>#x6060</Index><Name>Mode</Name><Type>SINT</Type><BitSize>8</BitSize>
        <Info><MinValue>-3</MinValue><MaxData>0A</MaxData><DefaultValue>#xFF</DefaultValue></Info>
        <Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
    </Objects>
  </Dictionary></Profile>
  <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu>
  <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
  <Sm DefaultSize="64" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
  <Sm StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
  <Sm StartAddress="#x1400" ControlByte="#x20" Enable="1">Inputs</Sm>
  <RxPdo Sm="2" Fixed="1"><Index>#x1600</Index><Name>Outputs</Name>
    <Entry><Index>#x6060</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><Name>Mode</Name><DataType>SINT</DataType></Entry>
    <Entry><Index>0</Index><BitLen>8</BitLen></Entry></RxPdo>
  <TxPdo Ref="Input" Chn="1" Sm="3"/>
  <Mailbox DataLinkLayer="true"><CoE SdoInfo="1" PdoAssign="true">
    <InitCmd><Transition>PS</Transition><Index>#x6060</Index><SubIndex>0</SubIndex><Data>08</Data></InitCmd>
  </CoE><FoE/></Mailbox>
  <Dc><OpMode><Name>DC</Name><AssignActivate>#x300</AssignActivate>
    <CycleTimeSync0 Factor="-2">0</CycleTimeSync0><ShiftTimeSync0>-500</ShiftTimeSync0></OpMode></Dc>
  <Slots SlotPdoIncrement="16" SlotIndexIncrement="#x800">
    <Slot MinInstances="0" MaxInstances="1"><ModuleIdent Default="1">#x100</ModuleIdent></Slot></Slots>
  <Eeprom><ByteSize>2048</ByteSize><ConfigData>0401000000000F</ConfigData><BootStrap>0010000200120002</BootStrap>
    <Category><CatNo>1</CatNo><Data>0102</Data></Category></Eeprom>
</Device></Devices>
<Pdos><Pdo RefName="Input"><Name ChnFac="1">Channel #1</Name><Index ChnFac="1">#x1A00</Index>
  <Entry><Index ChnFac="16">#x6000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>UINT</DataType></Entry>
</Pdo></Pdos>
<Modules><Module><Type ModuleIdent="#x100">Brake</Type>
  <RxPdo Sm="2"><Index DependOnSlot="1">#x1610</Index>
    <Entry><Index DependOnSlot="1">#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen></Entry></RxPdo>
</Module></Modules>
</Descriptions>
</EtherCATInfo>

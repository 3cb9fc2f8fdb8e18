<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up I/O device for the tests to alter: a string, a record with a hole, a gap in its
     inputs, and an object that fills its last segment. -->
<EtherCATInfo>
<Vendor><Id>#xE0000003</Id></Vendor>
<Descriptions>
<Devices><Device Physics="YY">
  <Type ProductCode="7" RevisionNo="1">Box</Type>
  <Profile><Dictionary>
    <DataTypes>
      <DataType><Name>DT1C32</Name><BitSize>64</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><SubIdx>1</SubIdx><Name>Mode</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
        <SubItem><SubIdx>2</SubIdx><Name>Cycle</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>32</BitOffs></SubItem></DataType>
      <DataType><Name>DT8000</Name><BitSize>48</BitSize>
        <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs></SubItem>
        <SubItem><SubIdx>1</SubIdx><Name>Gain</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
        <SubItem><SubIdx>3</SubIdx><Name>Filter</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem></DataType>
    </DataTypes>
    <Objects>
      <Object><Index>#x1C32</Index><Name>Synchronisation</Name><Type>DT1C32</Type><BitSize>64</BitSize></Object>
      <Object><Index>#x2000</Index><Name>Label</Name><Type>STRING(16)</Type><BitSize>128</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2001</Index><Name>Table</Name><Type>ARRAY [0..230] OF BYTE</Type><BitSize>1848</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2002</Index><Name>Transfers</Name><Type>UDINT</Type><BitSize>32</BitSize></Object>
      <Object><Index>#x8000</Index><Name>Settings</Name><Type>DT8000</Type><BitSize>48</BitSize><Info>
        <SubItem><Name>Count</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem></Info></Object>
    </Objects>
  </Dictionary></Profile>
  <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu>
  <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
  <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
  <Sm StartAddress="#x1200" ControlByte="#x64" Enable="1">Outputs</Sm>
  <Sm StartAddress="#x1400" ControlByte="#x20" Enable="1">Inputs</Sm>
  <RxPdo Sm="2"><Index>#x1600</Index><Name>Out</Name>
    <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Level</Name></Entry></RxPdo>
  <TxPdo Sm="3"><Index>#x1A00</Index><Name>In</Name>
    <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Status</Name></Entry>
    <Entry><Index>0</Index><BitLen>8</BitLen></Entry>
    <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Value</Name></Entry></TxPdo>
  <Mailbox DataLinkLayer="true"><CoE SdoInfo="1" PdoAssign="1" PdoConfig="1" CompleteAccess="1"></CoE><FoE/></Mailbox>
  <Dc><OpMode><Name>DC</Name><AssignActivate>#x300</AssignActivate></OpMode></Dc>
  <Eeprom><ByteSize>2048</ByteSize><ConfigData>050E</ConfigData><BootStrap>0010800080108000</BootStrap></Eeprom>
</Device></Devices>
</Descriptions>
</EtherCATInfo>

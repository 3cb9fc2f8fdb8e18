<?xml version="1.0" encoding="UTF-8"?>
<EtherCATInfo Version="1.6">
<Vendor><Id>#x1234</Id><Name>Example</Name></Vendor>
<Descriptions>
<Devices><Device Physics="YY">
  <Type ProductCode="#x42" RevisionNo="#x00010001">D1</Type>
  <Name>Device, mark 1</Name>
  <Profile><Dictionary>
    <DataTypes><DataType><Name>UINT</Name><BitSize>16</BitSize></DataType></DataTypes>
    <Objects>
      <Object><Index>#x2000</Index><Name>Gain</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2001</Index><Name>Note</Name><Type>STRING(8)</Type><BitSize>64</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2002</Index><Name>Ratio</Name><Type>REAL</Type><BitSize>32</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2003</Index><Name>Filter</Name><Type>BOOL</Type><BitSize>1</BitSize><Flags><Access>rw</Access></Flags></Object>
      <Object><Index>#x2004</Index><Name>Offset</Name><Type>INT</Type><BitSize>16</BitSize><Flags><Access>rw</Access></Flags></Object>
    </Objects>
  </Dictionary></Profile>
  <Fmmu>Outputs</Fmmu><Fmmu>Inputs</Fmmu>
  <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
  <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
  <Sm StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
  <Sm StartAddress="#x1400" ControlByte="#x20" Enable="1">Inputs</Sm>
  <TxPdo Sm="3"><Index>#x1A00</Index><Name>Inputs</Name><Exclude>#x1A01</Exclude>
    <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Value</Name><DataType>UINT</DataType></Entry></TxPdo>
  <Mailbox DataLinkLayer="true"><CoE SdoInfo="true" PdoAssign="true"/><FoE/></Mailbox>
  <Slots SlotPdoIncrement="1" SlotIndexIncrement="16">
    <Slot MinInstances="0" MaxInstances="4"><ModuleIdent>#x100</ModuleIdent></Slot></Slots>
  <Eeprom><ByteSize>512</ByteSize><ConfigData>050E</ConfigData><BootStrap>0010800080108000</BootStrap></Eeprom>
</Device></Devices>
<Modules><Module><Type ModuleIdent="#x100">Relay</Type><Name>Relay</Name>
  <RxPdo Sm="2"><Index DependOnSlot="1">#x1610</Index><Name>Relay</Name>
    <Entry><Index DependOnSlot="1">#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Coils</Name><DataType>USINT</DataType></Entry></RxPdo>
</Module></Modules>
</Descriptions>
</EtherCATInfo>

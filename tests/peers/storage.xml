<?xml version="1.0" encoding="UTF-8"?>
<!-- A test device whose mailbox is too small for its one large object. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#xE0000001</Id><Name>Test</Name></Vendor>
<Descriptions>
  <Devices>
    <Device Physics="YY">
      <Type ProductCode="1" RevisionNo="1">Storage</Type>
      <Name>Storage</Name>
      <Profile>
        <Dictionary>
          <DataTypes>
            <DataType><Name>STRING(200)</Name><BitSize>1600</BitSize></DataType>
          </DataTypes>
          <Objects>
            <Object><Index>#x2000</Index><Name>Note</Name><Type>STRING(200)</Type><BitSize>1600</BitSize><Flags><Access>rw</Access></Flags></Object>
          </Objects>
        </Dictionary>
      </Profile>
      <Sm DefaultSize="48" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="48" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Mailbox DataLinkLayer="true">
        <CoE SdoInfo="true" SegmentedSdo="true"/>
        <FoE/>
      </Mailbox>
      <Eeprom>
        <ByteSize>2048</ByteSize>
        <ConfigData>050E</ConfigData>
      </Eeprom>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

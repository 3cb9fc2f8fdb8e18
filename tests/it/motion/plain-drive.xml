<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up drive that is fixed to csp, with no windows, limits or interpolation period. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#x0EC47C71</Id></Vendor>
<Descriptions>
  <Devices>
    <Device Physics="YY">
      <Type ProductCode="#x408" RevisionNo="1">PLAIN-DRIVE</Type>
      <Profile>
        <Dictionary>
        <Objects>
          <Object><Index>#x6040</Index><Name>Controlword</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6041</Index><Name>Statusword</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6060</Index><Name>Mode</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x6061</Index><Name>Mode display</Name><Type>SINT</Type><BitSize>8</BitSize><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x6064</Index><Name>Position</Name><Type>DINT</Type><BitSize>32</BitSize><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x607A</Index><Name>Target position</Name><Type>DINT</Type><BitSize>32</BitSize><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x607E</Index><Name>Polarity</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>192</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6085</Index><Name>Quick stop deceleration</Name><Type>UDINT</Type><BitSize>32</BitSize><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6502</Index><Name>Supported modes</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x80</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
        </Objects>
        </Dictionary>
      </Profile>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="7" StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="6" StartAddress="#x1180" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2" Fixed="1">
        <Index>#x1600</Index>
        <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>UINT</DataType></Entry>
        <Entry><Index>#x607A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><DataType>DINT</DataType></Entry>
        <Entry><Index>#x607E</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><DataType>USINT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3" Fixed="1">
        <Index>#x1A00</Index>
        <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6064</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><DataType>DINT</DataType></Entry>
      </TxPdo>
      <Mailbox><CoE/></Mailbox>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>080E02440A000000000000000000</ConfigData></Eeprom>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

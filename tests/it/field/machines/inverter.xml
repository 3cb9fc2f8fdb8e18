<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up frequency inverter: vl mode alone, and no position. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#x0EC47C71</Id></Vendor>
<Descriptions>
  <Devices>
    <Device Physics="YY">
      <Type ProductCode="#x409" RevisionNo="1">INVERTER</Type>
      <Profile>
        <Dictionary>
        <DataTypes>
          <DataType>
            <Name>RAMP</Name><BitSize>64</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Count</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Delta speed</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Delta time</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
        </DataTypes>
        <Objects>
          <Object><Index>#x6040</Index><Name>Controlword</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6041</Index><Name>Statusword</Name><Type>UINT</Type><BitSize>16</BitSize><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6042</Index><Name>Target speed</Name><Type>INT</Type><BitSize>16</BitSize><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6044</Index><Name>Speed</Name><Type>INT</Type><BitSize>16</BitSize><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6048</Index><Name>Acceleration</Name><Type>RAMP</Type><BitSize>64</BitSize></Object>
          <Object><Index>#x6049</Index><Name>Deceleration</Name><Type>RAMP</Type><BitSize>64</BitSize></Object>
          <Object><Index>#x604A</Index><Name>Quick stop</Name><Type>RAMP</Type><BitSize>64</BitSize></Object>
          <Object><Index>#x6060</Index><Name>Mode</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>2</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x6061</Index><Name>Mode display</Name><Type>SINT</Type><BitSize>8</BitSize><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x6502</Index><Name>Supported modes</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>2</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
        </Objects>
        </Dictionary>
      </Profile>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="4" StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="4" StartAddress="#x1180" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2" Fixed="1">
        <Index>#x1600</Index>
        <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6042</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>INT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3" Fixed="1">
        <Index>#x1A00</Index>
        <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6044</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><DataType>INT</DataType></Entry>
      </TxPdo>
      <Mailbox><CoE/></Mailbox>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>080E02440A000000000000000000</ConfigData></Eeprom>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

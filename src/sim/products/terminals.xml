<?xml version="1.0" encoding="UTF-8"?>
<!-- The bench's coupler, terminals and SoE drive. No such products exist, and the vendor id is made up. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#x0EC47C71</Id><Name>Virtual bench</Name></Vendor>
<Descriptions>
  <Groups>
    <Group><Type>Terminals</Type><Name>Terminals</Name></Group>
  </Groups>
  <Devices>
    <Device Physics="YKY">
      <Type ProductCode="#x100" RevisionNo="#x10000">COUPLER</Type>
      <Name>Virtual coupler</Name>
      <GroupType>Terminals</GroupType>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>000D</ConfigData></Eeprom>
    </Device>
    <Device Physics="KK">
      <Type ProductCode="#x101" RevisionNo="#x10000">DI-4</Type>
      <Name>Virtual digital inputs</Name>
      <GroupType>Terminals</GroupType>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="1" StartAddress="#x1000" ControlByte="0" Enable="1">Inputs</Sm>
      <TxPdo Fixed="1" Sm="0">
        <Index>#x1A00</Index><Name>Inputs</Name>
        <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Input 1</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Input 2</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>3</SubIndex><BitLen>1</BitLen><Name>Input 3</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>4</SubIndex><BitLen>1</BitLen><Name>Input 4</Name><DataType>BOOL</DataType></Entry>
      </TxPdo>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>0401</ConfigData></Eeprom>
    </Device>
    <Device Physics="KK">
      <Type ProductCode="#x102" RevisionNo="#x10000">DO-4</Type>
      <Name>Virtual digital outputs</Name>
      <GroupType>Terminals</GroupType>
      <Fmmu>Outputs</Fmmu>
      <Sm DefaultSize="1" StartAddress="#x0F00" ControlByte="#x44" Enable="1" OpOnly="1">Outputs</Sm>
      <RxPdo Fixed="1" Sm="0">
        <Index>#x1600</Index><Name>Outputs</Name>
        <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>1</BitLen><Name>Output 1</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7000</Index><SubIndex>2</SubIndex><BitLen>1</BitLen><Name>Output 2</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7000</Index><SubIndex>3</SubIndex><BitLen>1</BitLen><Name>Output 3</Name><DataType>BOOL</DataType></Entry>
        <Entry><Index>#x7000</Index><SubIndex>4</SubIndex><BitLen>1</BitLen><Name>Output 4</Name><DataType>BOOL</DataType></Entry>
      </RxPdo>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>0401</ConfigData></Eeprom>
    </Device>
    <Device Physics="KK">
      <Type ProductCode="#x103" RevisionNo="#x10000">AIO-2</Type>
      <Name>Virtual analogue inputs and outputs</Name>
      <GroupType>Terminals</GroupType>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="4" StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="4" StartAddress="#x1180" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Fixed="1" Sm="2">
        <Index>#x1600</Index><Name>Outputs</Name>
        <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Analogue output 1</Name><DataType>INT</DataType></Entry>
        <Entry><Index>#x7000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Analogue output 2</Name><DataType>INT</DataType></Entry>
      </RxPdo>
      <TxPdo Fixed="1" Sm="3">
        <Index>#x1A00</Index><Name>Inputs</Name>
        <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Analogue input 1</Name><DataType>INT</DataType></Entry>
        <Entry><Index>#x6000</Index><SubIndex>2</SubIndex><BitLen>16</BitLen><Name>Analogue input 2</Name><DataType>INT</DataType></Entry>
      </TxPdo>
      <Mailbox DataLinkLayer="true"><CoE SdoInfo="true" CompleteAccess="true"/></Mailbox>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>0500</ConfigData></Eeprom>
    </Device>
    <Device Physics="YY">
      <Type ProductCode="#x104" RevisionNo="#x10000">EOE-1</Type>
      <Name>Virtual device with a web page</Name>
      <GroupType>Terminals</GroupType>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="1024" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="1024" StartAddress="#x1400" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="2" StartAddress="#x1800" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="2" StartAddress="#x1C00" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2" Fixed="1">
        <Index>#x1600</Index><Name>Outputs</Name>
        <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Analogue output 1</Name><DataType>INT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3" Fixed="1">
        <Index>#x1A00</Index><Name>Inputs</Name>
        <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>16</BitLen><Name>Analogue input 1</Name><DataType>INT</DataType></Entry>
      </TxPdo>
      <Mailbox DataLinkLayer="true"><EoE IP="true" MAC="true"/><CoE SdoInfo="true" CompleteAccess="true"/></Mailbox>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>0500</ConfigData></Eeprom>
    </Device>
    <Device Physics="YY">
      <Type ProductCode="#x105" RevisionNo="#x10000">SOE-2</Type>
      <Name>Virtual SoE drive</Name>
      <GroupType>Terminals</GroupType>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Sm DefaultSize="64" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="64" StartAddress="#x1400" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="12" StartAddress="#x1800" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="12" StartAddress="#x1C00" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2">
        <Index>#x0018</Index><Name>MDT 1</Name>
        <Entry><Index>134</Index><BitLen>16</BitLen><Name>Master control word</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>47</Index><BitLen>32</BitLen><Name>Position command value</Name><DataType>DINT</DataType></Entry>
      </RxPdo>
      <RxPdo Sm="2">
        <Index>#x1018</Index><Name>MDT 2</Name>
        <Entry><Index>134</Index><BitLen>16</BitLen><Name>Master control word</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>47</Index><BitLen>32</BitLen><Name>Position command value</Name><DataType>DINT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3">
        <Index>#x0010</Index><Name>AT 1</Name>
        <Entry><Index>135</Index><BitLen>16</BitLen><Name>Drive status word</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>51</Index><BitLen>32</BitLen><Name>Position feedback value</Name><DataType>DINT</DataType></Entry>
      </TxPdo>
      <TxPdo Sm="3">
        <Index>#x1010</Index><Name>AT 2</Name>
        <Entry><Index>135</Index><BitLen>16</BitLen><Name>Drive status word</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>51</Index><BitLen>32</BitLen><Name>Position feedback value</Name><DataType>DINT</DataType></Entry>
      </TxPdo>
      <Mailbox DataLinkLayer="true"><SoE ChannelCount="2"/></Mailbox>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>0500</ConfigData></Eeprom>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

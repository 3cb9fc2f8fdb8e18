<?xml version="1.0" encoding="UTF-8"?>
<!-- An IP core with the digital I/O interface and no processor. The ids are made up. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#x0EC47C71</Id><Name>Virtual bench</Name></Vendor>
<Descriptions><Devices>
  <Device Physics="Y">
    <Type ProductCode="#x200" RevisionNo="1">FPGA-IO</Type>
    <Name>FPGA with 8 inputs and 8 outputs</Name>
    <Fmmu>Outputs</Fmmu>
    <Fmmu>Inputs</Fmmu>
    <Sm DefaultSize="1" StartAddress="#x0F01" ControlByte="#x44" Enable="1">Outputs</Sm>
    <Sm DefaultSize="1" StartAddress="#x1000" ControlByte="0" Enable="1">Inputs</Sm>
    <RxPdo Fixed="1" Sm="0">
      <Index>#x1600</Index><Name>Byte 1</Name>
      <Entry><Index>#x7000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Lamps</Name><DataType>BITARR8</DataType></Entry>
    </RxPdo>
    <TxPdo Fixed="1" Sm="1">
      <Index>#x1A00</Index><Name>Byte 0</Name>
      <Entry><Index>#x6000</Index><SubIndex>1</SubIndex><BitLen>8</BitLen><Name>Switches</Name><DataType>BITARR8</DataType></Entry>
    </TxPdo>
    <Eeprom><ByteSize>2048</ByteSize><ConfigData>040100000000F000</ConfigData></Eeprom>
  </Device>
</Devices></Descriptions>
</EtherCATInfo>

<?xml version="1.0" encoding="UTF-8"?>
<EtherCATInfo Version="1.6">
  <Vendor>
    <Id>#x00000000</Id>
    <Name>ecatctl examples</Name>
  </Vendor>
  <Descriptions>
    <Groups>
      <Group>
        <Type>TMC8462</Type>
        <Name>TMC8462</Name>
      </Group>
    </Groups>
    <Devices>
      <Device Physics="YY">
        <Type ProductCode="#x84620002" RevisionNo="#x00000001">TMC8462 Tamagawa</Type>
        <Name>TMC8462 Tamagawa</Name>
        <GroupType>TMC8462</GroupType>
        <Fmmu>Outputs</Fmmu>
        <Fmmu>Inputs</Fmmu>
        <Sm DefaultSize="28" StartAddress="#x1000" ControlByte="#x64" Enable="1">Outputs</Sm>
        <Sm DefaultSize="16" StartAddress="#x1100" ControlByte="#x20" Enable="1">Inputs</Sm>
        <RxPdo Fixed="true" Mandatory="true" Sm="0">
          <Index>#x1600</Index>
          <Name>Outputs</Name>
          <Entry>
            <Index>#x7007</Index>
            <SubIndex>0</SubIndex>
            <BitLen>64</BitLen>
            <Name>SPI_TX_DATA</Name>
            <DataType>ULINT</DataType>
          </Entry>
          <Entry>
            <Index>#x7008</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
            <Name>SPI_CONF</Name>
            <DataType>UINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
          </Entry>
          <Entry>
            <Index>#x700A</Index>
            <SubIndex>0</SubIndex>
            <BitLen>8</BitLen>
            <Name>SPI_LENGTH</Name>
            <DataType>USINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>24</BitLen>
          </Entry>
          <Entry>
            <Index>#x700B</Index>
            <SubIndex>0</SubIndex>
            <BitLen>8</BitLen>
            <Name>SPI_TIME</Name>
            <DataType>USINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>24</BitLen>
          </Entry>
          <Entry>
            <Index>#x702F</Index>
            <SubIndex>0</SubIndex>
            <BitLen>32</BitLen>
            <Name>GPO</Name>
            <DataType>UDINT</DataType>
          </Entry>
          <Entry>
            <Index>#x7031</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
            <Name>GPIO_CONFIG</Name>
            <DataType>UINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
          </Entry>
        </RxPdo>
        <TxPdo Fixed="true" Mandatory="true" Sm="1">
          <Index>#x1A00</Index>
          <Name>Inputs</Name>
          <Entry>
            <Index>#x6006</Index>
            <SubIndex>0</SubIndex>
            <BitLen>64</BitLen>
            <Name>SPI_RX_DATA</Name>
            <DataType>ULINT</DataType>
          </Entry>
          <Entry>
            <Index>#x6009</Index>
            <SubIndex>0</SubIndex>
            <BitLen>8</BitLen>
            <Name>SPI_STATUS</Name>
            <DataType>USINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>24</BitLen>
          </Entry>
          <Entry>
            <Index>#x6030</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
            <Name>GPI</Name>
            <DataType>UINT</DataType>
          </Entry>
          <Entry>
            <Index>#x0000</Index>
            <SubIndex>0</SubIndex>
            <BitLen>16</BitLen>
          </Entry>
        </TxPdo>
        <Dc>
          <OpMode>
            <Name>FreeRun</Name>
            <Desc>Free run</Desc>
            <AssignActivate>#x0000</AssignActivate>
            <CycleTimeSync0 Factor="0">0</CycleTimeSync0>
            <ShiftTimeSync0>0</ShiftTimeSync0>
            <CycleTimeSync1 Factor="0">0</CycleTimeSync1>
            <ShiftTimeSync1>0</ShiftTimeSync1>
          </OpMode>
          <OpMode>
            <Name>DC</Name>
            <Desc>Distributed clock</Desc>
            <AssignActivate>#x0300</AssignActivate>
            <CycleTimeSync0 Factor="1">0</CycleTimeSync0>
            <ShiftTimeSync0>0</ShiftTimeSync0>
            <CycleTimeSync1 Factor="0">0</CycleTimeSync1>
            <ShiftTimeSync1>0</ShiftTimeSync1>
          </OpMode>
        </Dc>
        <Eeprom>
          <ByteSize>2048</ByteSize>
          <ConfigData>050F034EC40900000000</ConfigData>
          <Category>
            <CatNo>1</CatNo>
            <Data>0A0B0C0D27370000000000000000000000000000000000000000000000000010001100000000000016161616161600000000000000000000000000000000000000000000000000000000000000000000001616160000000000000000000000000000</Data>
          </Category>
          <Category>
            <CatNo>2118</CatNo>
            <Data>4D4643310700000000000000000860070000000000000A07000000000000000B02000000000000002F0100010000000000310100000000000000</Data>
          </Category>
        </Eeprom>
      </Device>
    </Devices>
  </Descriptions>
</EtherCATInfo>

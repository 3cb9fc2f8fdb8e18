<?xml version="1.0" encoding="UTF-8"?>
<!--
  TMCM-3213 three-axis stepper module, CoE firmware 1.09. This is not the vendor's file.

  The identity, dictionary and default PDOs follow the vendor's CoE firmware manual (revision 1.07).
  THE LAYOUT IS ASSUMED: the manual gives no sync manager addresses, mailbox sizes, clock modes,
  time-outs or ConfigData, and real modules are reported to map other PDOs. The master takes only
  names and types from this file, and writes none of its layout to a module.

  Where this file departs from the manual's tables:
  - 1A00h:02 maps 32 bits of 6064h, not 8.
  - 1C00h, 6041h, 6061h and 60FDh report the module's state and are read-only.

  The name of an object that exists once per motor ends in "(axis N)".
-->
<EtherCATInfo xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="EtherCATInfo.xsd" Version="1.6">
<Vendor><Id>#x286</Id><Name>Trinamic</Name></Vendor>
<Descriptions>
  <Groups>
    <Group><Type>Drives</Type><Name LcId="1033">Stepper drives</Name></Group>
  </Groups>
  <Devices>
    <Device Physics="YY">
      <Type ProductCode="#x00000C8D" RevisionNo="#x00010009">TMCM-3213</Type>
      <Name LcId="1033">TMCM-3213</Name>
      <GroupType>Drives</GroupType>
      <Profile>
        <ChannelInfo><ProfileNo>402</ProfileNo></ChannelInfo>
        <ChannelInfo><ProfileNo>402</ProfileNo></ChannelInfo>
        <ChannelInfo><ProfileNo>402</ProfileNo></ChannelInfo>
        <Dictionary>
        <DataTypes>
          <DataType><Name>USINT</Name><BitSize>8</BitSize></DataType>
          <DataType><Name>SINT</Name><BitSize>8</BitSize></DataType>
          <DataType><Name>UINT</Name><BitSize>16</BitSize></DataType>
          <DataType><Name>INT</Name><BitSize>16</BitSize></DataType>
          <DataType><Name>UDINT</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>DINT</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>ULINT</Name><BitSize>64</BitSize></DataType>
          <DataType><Name>STRING(3)</Name><BitSize>24</BitSize></DataType>
          <DataType><Name>STRING(4)</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>STRING(9)</Name><BitSize>72</BitSize></DataType>
          <DataType><Name>DT1018</Name><BitSize>112</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Vendor ID</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Product code</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Revision number</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1600</Name><BitSize>304</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>9</SubIdx><Name>Mapping entry 9</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>272</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1A00</Name><BitSize>304</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>9</SubIdx><Name>Mapping entry 9</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>272</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1C00</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Sync manager 0</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Sync manager 1</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>24</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Sync manager 2</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>32</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Sync manager 3</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>40</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1C12</Name><BitSize>32</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Assigned PDO</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1C13</Name><BitSize>32</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Assigned PDO</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT2002</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Apply delay</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Release delay</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT200B</Name><BitSize>40</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Null channel polarity</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Direction of rotation</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>24</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Initialize position</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>32</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT200C</Name><BitSize>32</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Apply current</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Release current</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>24</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT200F</Name><BitSize>88</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mode</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Latched internal position</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>24</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Latched encoder position</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>56</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT210B</Name><BitSize>144</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Lower 32 bits</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Higher 32 bits</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>64 bit value</Name><Type>ULINT</Type><BitSize>64</BitSize><BitOffs>80</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT2703</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Physical outputs</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Output mask</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></SubItem>
          </DataType>
          <DataType><Name>DT270E</Name><BitSize>144</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Analog input 0</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Analog input 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Analog input 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Analog input 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></SubItem>
          </DataType>
          <DataType><Name>DT607D</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Minimum position limit</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Maximum position limit</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT608F</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Encoder increments</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Motor revolutions</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT6099</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Fast homing speed</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Slow homing speed</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT60C2</Name><BitSize>32</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Interpolation time period value</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Interpolation time index</Name><Type>SINT</Type><BitSize>8</BitSize><BitOffs>24</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
        </DataTypes>
        <Objects>
          <Object><Index>#x1000</Index><Name>Device type</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#xFFFC0192</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1001</Index><Name>Error register</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1008</Index><Name>Device name</Name><Type>STRING(9)</Type><BitSize>72</BitSize><Info><DefaultString>TMCM-3213</DefaultString></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1009</Index><Name>Hardware version</Name><Type>STRING(3)</Type><BitSize>24</BitSize><Info><DefaultString>1.0</DefaultString></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x100A</Index><Name>Software version</Name><Type>STRING(4)</Type><BitSize>32</BitSize><Info><DefaultString>1.09</DefaultString></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1018</Index><Name>Identity</Name><Type>DT1018</Type><BitSize>112</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Vendor ID</Name><Info><DefaultValue>#x286</DefaultValue></Info></SubItem>
            <SubItem><Name>Product code</Name><Info><DefaultValue>3213</DefaultValue></Info></SubItem>
            <SubItem><Name>Revision number</Name><Info><DefaultValue>#x10009</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1600</Index><Name>Receive PDO mapping</Name><Type>DT1600</Type><BitSize>304</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>9</MaxValue><DefaultValue>9</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x60400010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x607A0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x60FF0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x68400010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x687A0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x68FF0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x70400010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x707A0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 9</Name><Info><DefaultValue>#x70FF0020</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1A00</Index><Name>Transmit PDO mapping</Name><Type>DT1A00</Type><BitSize>304</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>9</MaxValue><DefaultValue>9</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x60410010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x60640020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x606C0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x68410010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x68640020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x686C0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x70410010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x70640020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 9</Name><Info><DefaultValue>#x706C0020</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1C00</Index><Name>Sync manager types</Name><Type>DT1C00</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>4</DefaultValue></Info></SubItem>
            <SubItem><Name>Sync manager 0</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Sync manager 1</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Sync manager 2</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Sync manager 3</Name><Info><DefaultValue>4</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1C12</Index><Name>Receive PDO assignment</Name><Type>DT1C12</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO</Name><Info><DefaultValue>#x1600</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1C13</Index><Name>Transmit PDO assignment</Name><Type>DT1C13</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO</Name><Info><DefaultValue>#x1A00</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2000</Index><Name>Microstep resolution (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2001</Index><Name>Fullstep resolution (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2002</Index><Name>Brake delay times (axis 0)</Name><Type>DT2002</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2003</Index><Name>Maximum current (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>128</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2004</Index><Name>Standby current (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2005</Index><Name>Limit switches (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x200A</Index><Name>Enable drive delay time (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x200B</Index><Name>Encoder parameters (axis 0)</Name><Type>DT200B</Type><BitSize>40</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Null channel polarity</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Direction of rotation</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Initialize position</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x200C</Index><Name>Brake current feed (axis 0)</Name><Type>DT200C</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x200F</Index><Name>Encoder N channel latch (axis 0)</Name><Type>DT200F</Type><BitSize>88</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Mode</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched internal position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched encoder position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2010</Index><Name>Profile start velocity (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>268435455</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2011</Index><Name>Profile A1 (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2012</Index><Name>Profile V1 (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2013</Index><Name>Profile D1 (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2015</Index><Name>Ramp wait time (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2089</Index><Name>Setting delay (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>400</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x208C</Index><Name>Velocity dimension index (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>181</MaxValue><DefaultValue>181</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x208E</Index><Name>Acceleration dimension index (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>179</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2092</Index><Name>Chopper blank time (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2093</Index><Name>Chopper mode (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2094</Index><Name>Chopper hysteresis decrement (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2095</Index><Name>Chopper hysteresis end (axis 0)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-3</MinValue><MaxValue>12</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2096</Index><Name>Chopper hysteresis start (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>3</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2097</Index><Name>Chopper off time (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>5</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2098</Index><Name>Smart energy current minimum (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2099</Index><Name>Smart energy current down step (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x209A</Index><Name>Smart energy hysteresis (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x209B</Index><Name>Smart energy current up step (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x209C</Index><Name>Smart energy hysteresis start (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x209D</Index><Name>Smart energy filter enable (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x209E</Index><Name>StallGuard2 threshold (axis 0)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-63</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20A1</Index><Name>Short protection disable (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20A3</Index><Name>Vsense (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20A4</Index><Name>Stop on stall (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20A5</Index><Name>Smart energy threshold speed (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B0</Index><Name>PWM threshold speed (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B1</Index><Name>PWM gradient (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B2</Index><Name>PWM amplitude (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B3</Index><Name>DcStep minimum speed (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B4</Index><Name>DcStep time (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>1023</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B5</Index><Name>DcStep StallGuard (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B6</Index><Name>Fullstep threshold speed (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B7</Index><Name>High speed chopper mode (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B8</Index><Name>High speed fullstep mode (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x20B9</Index><Name>Power down ramp (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>7</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2100</Index><Name>Home offset display (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2101</Index><Name>Actual load value (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2102</Index><Name>Driver error flags (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2107</Index><Name>Microstep resolution display (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x210B</Index><Name>Step counter (axis 0)</Name><Type>DT210B</Type><BitSize>144</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Lower 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Higher 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>64 bit value</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2121</Index><Name>PWM scale value (axis 0)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2122</Index><Name>Measured velocity (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2200</Index><Name>Microstep resolution (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2201</Index><Name>Fullstep resolution (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2202</Index><Name>Brake delay times (axis 1)</Name><Type>DT2002</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2203</Index><Name>Maximum current (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>128</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2204</Index><Name>Standby current (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2205</Index><Name>Limit switches (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x220A</Index><Name>Enable drive delay time (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x220B</Index><Name>Encoder parameters (axis 1)</Name><Type>DT200B</Type><BitSize>40</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Null channel polarity</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Direction of rotation</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Initialize position</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x220C</Index><Name>Brake current feed (axis 1)</Name><Type>DT200C</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x220F</Index><Name>Encoder N channel latch (axis 1)</Name><Type>DT200F</Type><BitSize>88</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Mode</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched internal position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched encoder position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2210</Index><Name>Profile start velocity (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>268435455</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2211</Index><Name>Profile A1 (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2212</Index><Name>Profile V1 (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2213</Index><Name>Profile D1 (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2215</Index><Name>Ramp wait time (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2289</Index><Name>Setting delay (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>400</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x228C</Index><Name>Velocity dimension index (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>181</MaxValue><DefaultValue>181</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x228E</Index><Name>Acceleration dimension index (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>179</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2292</Index><Name>Chopper blank time (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2293</Index><Name>Chopper mode (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2294</Index><Name>Chopper hysteresis decrement (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2295</Index><Name>Chopper hysteresis end (axis 1)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-3</MinValue><MaxValue>12</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2296</Index><Name>Chopper hysteresis start (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>3</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2297</Index><Name>Chopper off time (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>5</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2298</Index><Name>Smart energy current minimum (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2299</Index><Name>Smart energy current down step (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x229A</Index><Name>Smart energy hysteresis (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x229B</Index><Name>Smart energy current up step (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x229C</Index><Name>Smart energy hysteresis start (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x229D</Index><Name>Smart energy filter enable (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x229E</Index><Name>StallGuard2 threshold (axis 1)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-63</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22A1</Index><Name>Short protection disable (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22A3</Index><Name>Vsense (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22A4</Index><Name>Stop on stall (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22A5</Index><Name>Smart energy threshold speed (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B0</Index><Name>PWM threshold speed (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B1</Index><Name>PWM gradient (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B2</Index><Name>PWM amplitude (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B3</Index><Name>DcStep minimum speed (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B4</Index><Name>DcStep time (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>1023</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B5</Index><Name>DcStep StallGuard (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B6</Index><Name>Fullstep threshold speed (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B7</Index><Name>High speed chopper mode (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B8</Index><Name>High speed fullstep mode (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x22B9</Index><Name>Power down ramp (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>7</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2300</Index><Name>Home offset display (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2301</Index><Name>Actual load value (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2302</Index><Name>Driver error flags (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2307</Index><Name>Microstep resolution display (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x230B</Index><Name>Step counter (axis 1)</Name><Type>DT210B</Type><BitSize>144</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Lower 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Higher 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>64 bit value</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2321</Index><Name>PWM scale value (axis 1)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2322</Index><Name>Measured velocity (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2400</Index><Name>Microstep resolution (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2401</Index><Name>Fullstep resolution (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2402</Index><Name>Brake delay times (axis 2)</Name><Type>DT2002</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release delay</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2403</Index><Name>Maximum current (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>128</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2404</Index><Name>Standby current (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2405</Index><Name>Limit switches (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x240A</Index><Name>Enable drive delay time (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x240B</Index><Name>Encoder parameters (axis 2)</Name><Type>DT200B</Type><BitSize>40</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Null channel polarity</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Direction of rotation</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Initialize position</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x240C</Index><Name>Brake current feed (axis 2)</Name><Type>DT200C</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Apply current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Release current</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x240F</Index><Name>Encoder N channel latch (axis 2)</Name><Type>DT200F</Type><BitSize>88</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Mode</Name><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched internal position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Latched encoder position</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2410</Index><Name>Profile start velocity (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>268435455</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2411</Index><Name>Profile A1 (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2412</Index><Name>Profile V1 (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2413</Index><Name>Profile D1 (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2415</Index><Name>Ramp wait time (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2489</Index><Name>Setting delay (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>400</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x248C</Index><Name>Velocity dimension index (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>181</MaxValue><DefaultValue>181</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x248E</Index><Name>Acceleration dimension index (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>179</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2492</Index><Name>Chopper blank time (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2493</Index><Name>Chopper mode (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2494</Index><Name>Chopper hysteresis decrement (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2495</Index><Name>Chopper hysteresis end (axis 2)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-3</MinValue><MaxValue>12</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2496</Index><Name>Chopper hysteresis start (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>3</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2497</Index><Name>Chopper off time (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>5</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2498</Index><Name>Smart energy current minimum (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2499</Index><Name>Smart energy current down step (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x249A</Index><Name>Smart energy hysteresis (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x249B</Index><Name>Smart energy current up step (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>3</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x249C</Index><Name>Smart energy hysteresis start (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x249D</Index><Name>Smart energy filter enable (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x249E</Index><Name>StallGuard2 threshold (axis 2)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>-63</MinValue><MaxValue>63</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24A1</Index><Name>Short protection disable (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24A3</Index><Name>Vsense (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24A4</Index><Name>Stop on stall (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24A5</Index><Name>Smart energy threshold speed (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B0</Index><Name>PWM threshold speed (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B1</Index><Name>PWM gradient (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B2</Index><Name>PWM amplitude (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B3</Index><Name>DcStep minimum speed (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B4</Index><Name>DcStep time (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>1023</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B5</Index><Name>DcStep StallGuard (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B6</Index><Name>Fullstep threshold speed (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>16777215</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B7</Index><Name>High speed chopper mode (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B8</Index><Name>High speed fullstep mode (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>1</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x24B9</Index><Name>Power down ramp (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>15</MaxValue><DefaultValue>7</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2500</Index><Name>Home offset display (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2501</Index><Name>Actual load value (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2502</Index><Name>Driver error flags (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2507</Index><Name>Microstep resolution display (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>8</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x250B</Index><Name>Step counter (axis 2)</Name><Type>DT210B</Type><BitSize>144</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>3</DefaultValue></Info></SubItem>
            <SubItem><Name>Lower 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Higher 32 bits</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>64 bit value</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2521</Index><Name>PWM scale value (axis 2)</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2522</Index><Name>Measured velocity (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x2702</Index><Name>Device digital inputs</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x2703</Index><Name>Device digital outputs</Name><Type>DT2703</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Physical outputs</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Output mask</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x270E</Index><Name>Device analog inputs</Name><Type>DT270E</Type><BitSize>144</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>4</DefaultValue></Info></SubItem>
            <SubItem><Name>Analog input 0</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Analog input 1</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Analog input 2</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Analog input 3</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6040</Index><Name>Controlword (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6041</Index><Name>Statusword (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x605A</Index><Name>Quick stop option code (axis 0)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>6</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605B</Index><Name>Shutdown option code (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>0</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605C</Index><Name>Disable operation option code (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605D</Index><Name>Halt option code (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605E</Index><Name>Fault reaction option code (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>2</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6060</Index><Name>Modes of operation (axis 0)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>9</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6061</Index><Name>Modes of operation display (axis 0)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6062</Index><Name>Position demand value (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6063</Index><Name>Position actual internal value (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6064</Index><Name>Position actual value (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6065</Index><Name>Following error window (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6067</Index><Name>Position window (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#xFFFFFFFF</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6068</Index><Name>Position window time (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x606A</Index><Name>Sensor selection code (axis 0)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>-1</MinValue><MaxValue>0</MaxValue><DefaultValue>-1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x606C</Index><Name>Velocity actual value (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x607A</Index><Name>Target position (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x607C</Index><Name>Home offset (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x607D</Index><Name>Software position limit (axis 0)</Name><Type>DT607D</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Minimum position limit</Name><Info><DefaultValue>-2147483648</DefaultValue></Info></SubItem>
            <SubItem><Name>Maximum position limit</Name><Info><DefaultValue>2147483647</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6081</Index><Name>Profile velocity (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6082</Index><Name>End velocity (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6083</Index><Name>Profile acceleration (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6084</Index><Name>Profile deceleration (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6085</Index><Name>Quick stop deceleration (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>51200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x608F</Index><Name>Position encoder resolution (axis 0)</Name><Type>DT608F</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Encoder increments</Name><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Motor revolutions</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6098</Index><Name>Homing method (axis 0)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6099</Index><Name>Homing speeds (axis 0)</Name><Type>DT6099</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Fast homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Slow homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x609A</Index><Name>Homing acceleration (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x60B0</Index><Name>Position offset (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60B1</Index><Name>Velocity offset (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60C2</Index><Name>Interpolation time period (axis 0)</Name><Type>DT60C2</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time period value</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time index</Name><Info><MinValue>-3</MinValue><MaxValue>3</MaxValue><DefaultValue>-3</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x60F2</Index><Name>Positioning option code (axis 0)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x60FD</Index><Name>Digital inputs (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x60FF</Index><Name>Target velocity (axis 0)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6502</Index><Name>Supported drive modes (axis 0)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x1A5</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x6840</Index><Name>Controlword (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6841</Index><Name>Statusword (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x685A</Index><Name>Quick stop option code (axis 1)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>6</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x685B</Index><Name>Shutdown option code (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>0</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x685C</Index><Name>Disable operation option code (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x685D</Index><Name>Halt option code (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x685E</Index><Name>Fault reaction option code (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>2</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6860</Index><Name>Modes of operation (axis 1)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>9</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6861</Index><Name>Modes of operation display (axis 1)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6862</Index><Name>Position demand value (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6863</Index><Name>Position actual internal value (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6864</Index><Name>Position actual value (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6865</Index><Name>Following error window (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6867</Index><Name>Position window (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#xFFFFFFFF</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6868</Index><Name>Position window time (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x686A</Index><Name>Sensor selection code (axis 1)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>-1</MinValue><MaxValue>0</MaxValue><DefaultValue>-1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x686C</Index><Name>Velocity actual value (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x687A</Index><Name>Target position (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x687C</Index><Name>Home offset (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x687D</Index><Name>Software position limit (axis 1)</Name><Type>DT607D</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Minimum position limit</Name><Info><DefaultValue>-2147483648</DefaultValue></Info></SubItem>
            <SubItem><Name>Maximum position limit</Name><Info><DefaultValue>2147483647</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6881</Index><Name>Profile velocity (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6882</Index><Name>End velocity (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6883</Index><Name>Profile acceleration (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6884</Index><Name>Profile deceleration (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6885</Index><Name>Quick stop deceleration (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>51200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x688F</Index><Name>Position encoder resolution (axis 1)</Name><Type>DT608F</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Encoder increments</Name><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Motor revolutions</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6898</Index><Name>Homing method (axis 1)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6899</Index><Name>Homing speeds (axis 1)</Name><Type>DT6099</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Fast homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Slow homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x689A</Index><Name>Homing acceleration (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x68B0</Index><Name>Position offset (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x68B1</Index><Name>Velocity offset (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x68C2</Index><Name>Interpolation time period (axis 1)</Name><Type>DT60C2</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time period value</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time index</Name><Info><MinValue>-3</MinValue><MaxValue>3</MaxValue><DefaultValue>-3</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x68F2</Index><Name>Positioning option code (axis 1)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x68FD</Index><Name>Digital inputs (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x68FF</Index><Name>Target velocity (axis 1)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6D02</Index><Name>Supported drive modes (axis 1)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x1A5</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x7040</Index><Name>Controlword (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x7041</Index><Name>Statusword (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x705A</Index><Name>Quick stop option code (axis 2)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>6</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x705B</Index><Name>Shutdown option code (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>0</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x705C</Index><Name>Disable operation option code (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x705D</Index><Name>Halt option code (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x705E</Index><Name>Fault reaction option code (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>2</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7060</Index><Name>Modes of operation (axis 2)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>9</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x7061</Index><Name>Modes of operation display (axis 2)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x7062</Index><Name>Position demand value (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x7063</Index><Name>Position actual internal value (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x7064</Index><Name>Position actual value (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x7065</Index><Name>Following error window (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7067</Index><Name>Position window (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#xFFFFFFFF</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7068</Index><Name>Position window time (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x706A</Index><Name>Sensor selection code (axis 2)</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>-1</MinValue><MaxValue>0</MaxValue><DefaultValue>-1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x706C</Index><Name>Velocity actual value (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x707A</Index><Name>Target position (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x707C</Index><Name>Home offset (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x707D</Index><Name>Software position limit (axis 2)</Name><Type>DT607D</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Minimum position limit</Name><Info><DefaultValue>-2147483648</DefaultValue></Info></SubItem>
            <SubItem><Name>Maximum position limit</Name><Info><DefaultValue>2147483647</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x7081</Index><Name>Profile velocity (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7082</Index><Name>End velocity (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7083</Index><Name>Profile acceleration (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7084</Index><Name>Profile deceleration (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7085</Index><Name>Quick stop deceleration (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>51200</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x708F</Index><Name>Position encoder resolution (axis 2)</Name><Type>DT608F</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Encoder increments</Name><Info><MinValue>0</MinValue><MaxValue>2147483647</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Motor revolutions</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x7098</Index><Name>Homing method (axis 2)</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x7099</Index><Name>Homing speeds (axis 2)</Name><Type>DT6099</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Fast homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Slow homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x709A</Index><Name>Homing acceleration (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x70B0</Index><Name>Position offset (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x70B1</Index><Name>Velocity offset (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x70C2</Index><Name>Interpolation time period (axis 2)</Name><Type>DT60C2</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time period value</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time index</Name><Info><MinValue>-3</MinValue><MaxValue>3</MaxValue><DefaultValue>-3</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x70F2</Index><Name>Positioning option code (axis 2)</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x70FD</Index><Name>Digital inputs (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x70FF</Index><Name>Target velocity (axis 2)</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x7502</Index><Name>Supported drive modes (axis 2)</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x1A5</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
        </Objects>
        </Dictionary>
      </Profile>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Fmmu>MBoxState</Fmmu>
      <Sm MinSize="128" MaxSize="128" DefaultSize="128" StartAddress="#x1000" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm MinSize="128" MaxSize="128" DefaultSize="128" StartAddress="#x1080" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="30" StartAddress="#x1100" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="30" StartAddress="#x1400" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2">
        <Index>#x1600</Index><Name>Outputs</Name>
        <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword (axis 0)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x607A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target position (axis 0)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x60FF</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target velocity (axis 0)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x6840</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword (axis 1)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x687A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target position (axis 1)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x68FF</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target velocity (axis 1)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x7040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword (axis 2)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x707A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target position (axis 2)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x70FF</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target velocity (axis 2)</Name><DataType>DINT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3">
        <Index>#x1A00</Index><Name>Inputs</Name>
        <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword (axis 0)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6064</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Position actual value (axis 0)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x606C</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Velocity actual value (axis 0)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x6841</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword (axis 1)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6864</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Position actual value (axis 1)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x686C</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Velocity actual value (axis 1)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x7041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword (axis 2)</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x7064</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Position actual value (axis 2)</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x706C</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Velocity actual value (axis 2)</Name><DataType>DINT</DataType></Entry>
      </TxPdo>
      <Mailbox DataLinkLayer="true">
        <CoE SdoInfo="false" PdoAssign="true" PdoConfig="true" CompleteAccess="false" SegmentedSdo="true"/>
        <FoE/>
      </Mailbox>
      <Dc>
        <OpMode><Name>SmSync</Name><Desc>Synchronous with the outputs</Desc><AssignActivate>#x0</AssignActivate></OpMode>
        <OpMode><Name>DcSync0</Name><Desc>Synchronous with SYNC0</Desc><AssignActivate>#x300</AssignActivate><CycleTimeSync0 Factor="1">0</CycleTimeSync0><ShiftTimeSync0>0</ShiftTimeSync0></OpMode>
      </Dc>
      <Eeprom>
        <ByteSize>2048</ByteSize>
        <ConfigData>050E03440A000000000000000000</ConfigData>
        <BootStrap>0010000200120002</BootStrap>
      </Eeprom>
      <VendorSpecific><AssumedLayout/></VendorSpecific>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

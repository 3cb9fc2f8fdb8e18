<?xml version="1.0" encoding="UTF-8"?>
<!-- The bench's single-axis CiA 402 servo. No such product exists, and the vendor id is made up. -->
<EtherCATInfo Version="1.6">
<Vendor><Id>#x0EC47C71</Id><Name>Virtual bench</Name></Vendor>
<Descriptions>
  <Groups>
    <Group><Type>Drives</Type><Name>Servo drives</Name></Group>
  </Groups>
  <Devices>
    <Device Physics="YY">
      <Type ProductCode="#x402" RevisionNo="#x10000">SERVO-402</Type>
      <Name>Virtual servo</Name>
      <GroupType>Drives</GroupType>
      <Profile>
        <ProfileNo>402</ProfileNo>
        <Dictionary>
        <DataTypes>
          <DataType><Name>USINT</Name><BitSize>8</BitSize></DataType>
          <DataType><Name>SINT</Name><BitSize>8</BitSize></DataType>
          <DataType><Name>UINT</Name><BitSize>16</BitSize></DataType>
          <DataType><Name>INT</Name><BitSize>16</BitSize></DataType>
          <DataType><Name>UDINT</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>DINT</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>STRING(4)</Name><BitSize>32</BitSize></DataType>
          <DataType><Name>STRING(13)</Name><BitSize>104</BitSize></DataType>
          <DataType><Name>DT1010</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Save all</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1011</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Restore all</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1600</Name><BitSize>272</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1601</Name><BitSize>272</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1A00</Name><BitSize>272</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1A01</Name><BitSize>272</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Mapping entry 1</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Mapping entry 2</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>3</SubIdx><Name>Mapping entry 3</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>80</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>4</SubIdx><Name>Mapping entry 4</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>112</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>5</SubIdx><Name>Mapping entry 5</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>144</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>6</SubIdx><Name>Mapping entry 6</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>176</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>7</SubIdx><Name>Mapping entry 7</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>208</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>8</SubIdx><Name>Mapping entry 8</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>240</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1C12</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Assigned PDO 1</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Assigned PDO 2</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT1C13</Name><BitSize>48</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Assigned PDO 1</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>16</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Assigned PDO 2</Name><Type>UINT</Type><BitSize>16</BitSize><BitOffs>32</BitOffs><Flags><Access WriteRestrictions="PreOP">rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT607D</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Minimum position limit</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
            <SubItem><SubIdx>2</SubIdx><Name>Maximum position limit</Name><Type>DINT</Type><BitSize>32</BitSize><BitOffs>48</BitOffs><Flags><Access>rw</Access></Flags></SubItem>
          </DataType>
          <DataType><Name>DT608F</Name><BitSize>80</BitSize>
            <SubItem><SubIdx>0</SubIdx><Name>Number of entries</Name><Type>USINT</Type><BitSize>8</BitSize><BitOffs>0</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
            <SubItem><SubIdx>1</SubIdx><Name>Encoder increments</Name><Type>UDINT</Type><BitSize>32</BitSize><BitOffs>16</BitOffs><Flags><Access>ro</Access></Flags></SubItem>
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
          <Object><Index>#x1000</Index><Name>Device type</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x00020192</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1001</Index><Name>Error register</Name><Type>USINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1008</Index><Name>Device name</Name><Type>STRING(13)</Type><BitSize>104</BitSize><Info><DefaultString>Virtual servo</DefaultString></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x100A</Index><Name>Software version</Name><Type>STRING(4)</Type><BitSize>32</BitSize><Info><DefaultString>1.09</DefaultString></Info><Flags><Access>ro</Access></Flags></Object>
          <Object><Index>#x1010</Index><Name>Store parameters</Name><Type>DT1010</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Save all</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1011</Index><Name>Restore default parameters</Name><Type>DT1011</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Restore all</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1600</Index><Name>Position outputs mapping</Name><Type>DT1600</Type><BitSize>272</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>4</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x60400010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x607A0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x60600008</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x00000008</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1601</Index><Name>Velocity outputs mapping</Name><Type>DT1601</Type><BitSize>272</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x60FF0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1A00</Index><Name>Position inputs mapping</Name><Type>DT1A00</Type><BitSize>272</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>5</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x60410010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x60640020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x60610008</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x00000008</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x603F0010</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1A01</Index><Name>Velocity inputs mapping</Name><Type>DT1A01</Type><BitSize>272</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>8</MaxValue><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 1</Name><Info><DefaultValue>#x606C0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 2</Name><Info><DefaultValue>#x60FD0020</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 3</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 4</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 5</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 6</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 7</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
            <SubItem><Name>Mapping entry 8</Name><Info><DefaultValue>#x00000000</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1C12</Index><Name>Receive PDO assignment</Name><Type>DT1C12</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO 1</Name><Info><DefaultValue>#x1600</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO 2</Name><Info><DefaultValue>#x1601</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x1C13</Index><Name>Transmit PDO assignment</Name><Type>DT1C13</Type><BitSize>48</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><MinValue>0</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO 1</Name><Info><DefaultValue>#x1A00</DefaultValue></Info></SubItem>
            <SubItem><Name>Assigned PDO 2</Name><Info><DefaultValue>#x1A01</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x2100</Index><Name>Position loop gain</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>1000</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x2101</Index><Name>Velocity loop gain</Name><Type>UINT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>10000</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x603F</Index><Name>Error code</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6040</Index><Name>Controlword</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6041</Index><Name>Statusword</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x605A</Index><Name>Quick stop option code</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>6</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605B</Index><Name>Shutdown option code</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>0</MinValue><MaxValue>0</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605C</Index><Name>Disable operation option code</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605D</Index><Name>Halt option code</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>1</MinValue><MaxValue>1</MaxValue><DefaultValue>1</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x605E</Index><Name>Fault reaction option code</Name><Type>INT</Type><BitSize>16</BitSize><Info><MinValue>2</MinValue><MaxValue>2</MaxValue><DefaultValue>2</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6060</Index><Name>Modes of operation</Name><Type>SINT</Type><BitSize>8</BitSize><Info><MinValue>0</MinValue><MaxValue>10</MaxValue><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6061</Index><Name>Modes of operation display</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6062</Index><Name>Position demand value</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6064</Index><Name>Position actual value</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6065</Index><Name>Following error window</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>1000</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6067</Index><Name>Position window</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>10</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6068</Index><Name>Position window time</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x606C</Index><Name>Velocity actual value</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x6071</Index><Name>Target torque</Name><Type>INT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6072</Index><Name>Max torque</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>1000</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6077</Index><Name>Torque actual value</Name><Type>INT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x607A</Index><Name>Target position</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x607C</Index><Name>Home offset</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x607D</Index><Name>Software position limit</Name><Type>DT607D</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Minimum position limit</Name><Info><DefaultValue>-2147483648</DefaultValue></Info></SubItem>
            <SubItem><Name>Maximum position limit</Name><Info><DefaultValue>2147483647</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6080</Index><Name>Max motor speed</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>6000</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6081</Index><Name>Profile velocity</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6083</Index><Name>Profile acceleration</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6084</Index><Name>Profile deceleration</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6085</Index><Name>Quick stop deceleration</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>400000</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6087</Index><Name>Torque slope</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x608F</Index><Name>Position encoder resolution</Name><Type>DT608F</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Encoder increments</Name><Info><DefaultValue>4000</DefaultValue></Info></SubItem>
            <SubItem><Name>Motor revolutions</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x6098</Index><Name>Homing method</Name><Type>SINT</Type><BitSize>8</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x6099</Index><Name>Homing speeds</Name><Type>DT6099</Type><BitSize>80</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Fast homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
            <SubItem><Name>Slow homing speed</Name><Info><DefaultValue>0</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x609A</Index><Name>Homing acceleration</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x60B0</Index><Name>Position offset</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60B1</Index><Name>Velocity offset</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60B2</Index><Name>Torque offset</Name><Type>INT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60B8</Index><Name>Touch probe function</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x60B9</Index><Name>Touch probe status</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x60BA</Index><Name>Touch probe 1 positive edge</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x60C2</Index><Name>Interpolation time period</Name><Type>DT60C2</Type><BitSize>32</BitSize><Info>
            <SubItem><Name>Number of entries</Name><Info><DefaultValue>2</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time period value</Name><Info><DefaultValue>1</DefaultValue></Info></SubItem>
            <SubItem><Name>Interpolation time index</Name><Info><MinValue>-6</MinValue><MaxValue>0</MaxValue><DefaultValue>-3</DefaultValue></Info></SubItem>
          </Info></Object>
          <Object><Index>#x60F2</Index><Name>Positioning option code</Name><Type>UINT</Type><BitSize>16</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access></Flags></Object>
          <Object><Index>#x60F4</Index><Name>Following error actual value</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x60FD</Index><Name>Digital inputs</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>ro</Access><PdoMapping>T</PdoMapping></Flags></Object>
          <Object><Index>#x60FF</Index><Name>Target velocity</Name><Type>DINT</Type><BitSize>32</BitSize><Info><DefaultValue>0</DefaultValue></Info><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
          <Object><Index>#x6502</Index><Name>Supported drive modes</Name><Type>UDINT</Type><BitSize>32</BitSize><Info><DefaultValue>#x3AD</DefaultValue></Info><Flags><Access>ro</Access></Flags></Object>
        </Objects>
        </Dictionary>
      </Profile>
      <Fmmu>Outputs</Fmmu>
      <Fmmu>Inputs</Fmmu>
      <Fmmu>MBoxState</Fmmu>
      <Sm DefaultSize="256" StartAddress="#x1800" ControlByte="#x26" Enable="1">MBoxOut</Sm>
      <Sm DefaultSize="256" StartAddress="#x1C00" ControlByte="#x22" Enable="1">MBoxIn</Sm>
      <Sm DefaultSize="12" StartAddress="#x1000" ControlByte="#x64" Enable="1">Outputs</Sm>
      <Sm DefaultSize="18" StartAddress="#x1200" ControlByte="#x20" Enable="1">Inputs</Sm>
      <RxPdo Sm="2">
        <Index>#x1600</Index><Name>Position outputs</Name>
        <Entry><Index>#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Controlword</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x607A</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target position</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x6060</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><Name>Modes of operation</Name><DataType>SINT</DataType></Entry>
        <Entry><Index>#x0000</Index><SubIndex>0</SubIndex><BitLen>8</BitLen></Entry>
      </RxPdo>
      <RxPdo Sm="2">
        <Index>#x1601</Index><Name>Velocity outputs</Name>
        <Entry><Index>#x60FF</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Target velocity</Name><DataType>DINT</DataType></Entry>
      </RxPdo>
      <TxPdo Sm="3">
        <Index>#x1A00</Index><Name>Position inputs</Name>
        <Entry><Index>#x6041</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Statusword</Name><DataType>UINT</DataType></Entry>
        <Entry><Index>#x6064</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Position actual value</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x6061</Index><SubIndex>0</SubIndex><BitLen>8</BitLen><Name>Modes of operation display</Name><DataType>SINT</DataType></Entry>
        <Entry><Index>#x0000</Index><SubIndex>0</SubIndex><BitLen>8</BitLen></Entry>
        <Entry><Index>#x603F</Index><SubIndex>0</SubIndex><BitLen>16</BitLen><Name>Error code</Name><DataType>UINT</DataType></Entry>
      </TxPdo>
      <TxPdo Sm="3">
        <Index>#x1A01</Index><Name>Velocity inputs</Name>
        <Entry><Index>#x606C</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Velocity actual value</Name><DataType>DINT</DataType></Entry>
        <Entry><Index>#x60FD</Index><SubIndex>0</SubIndex><BitLen>32</BitLen><Name>Digital inputs</Name><DataType>UDINT</DataType></Entry>
      </TxPdo>
      <Mailbox DataLinkLayer="true">
        <CoE SdoInfo="true" PdoAssign="true" PdoConfig="true" CompleteAccess="true" SegmentedSdo="true"/>
      </Mailbox>
      <Dc>
        <OpMode><Name>DcSync0</Name><Desc>Synchronous with SYNC0</Desc><AssignActivate>#x300</AssignActivate><CycleTimeSync0 Factor="1">0</CycleTimeSync0></OpMode>
        <OpMode><Name>FreeRun</Name><Desc>Free run</Desc><AssignActivate>#x0</AssignActivate></OpMode>
      </Dc>
      <Eeprom><ByteSize>2048</ByteSize><ConfigData>080E02440A000000000000000000</ConfigData></Eeprom>
    </Device>
  </Devices>
</Descriptions>
</EtherCATInfo>

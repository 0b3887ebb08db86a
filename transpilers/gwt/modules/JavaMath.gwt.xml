<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts javalib in place of GWT's BigDecimal, BigInteger and MathContext. -->
<module>
  <!-- This brings in GWT's emulation first. The later super-source is the one that wins. -->
  <inherits name="javalib.Exchange"/>
  <source path="exchange"/>
  <super-source path="super"/>
</module>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Conversions between Java and JavaScript numbers. This module leaves GWT's java.math as it is. -->
<module>
  <inherits name="com.google.gwt.core.Core"/>
  <source path="exchange"/>
</module>

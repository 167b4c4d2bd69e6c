<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="trainer" type="org.iilasso.tribuo.IILassoRegressionTrainer">
    <property name="maxFeatures" value="3"/>
    <property name="select" value="min"/>
    <propertymap name="penaltyFactors">
      <entry key="area" value="0"/>
    </propertymap>
  </component>
  <component name="outputs" type="org.tribuo.regression.RegressionFactory"/>
</config>

<?xml version="1.0" encoding="UTF-8"?>
<config>
  <component name="regression" type="org.iilasso.tribuo.IILassoRegressionTrainer">
    <property name="configVersion" value="1"/>
    <property name="alpha" value="0"/>
    <property name="lambda" value="0.2"/>
    <property name="select" value="1se"/>
    <property name="maxFeatures" value="24"/>
    <propertymap name="penaltyFactors">
      <entry key="x01" value="0"/>
      <entry key="x02" value="2"/>
    </propertymap>
    <property name="nonNegative" value="false"/>
    <property name="relax" value="false"/>
    <property name="family" value="gaussian"/>
    <property name="folds" value="5"/>
    <property name="cvLoss" value="mae"/>
    <property name="similarity" value="groups"/>
    <propertymap name="groups">
      <entry key="x01" value="first"/>
      <entry key="x02" value="first"/>
    </propertymap>
    <property name="groupThreshold" value="0.8"/>
    <property name="numLambdas" value="50"/>
    <property name="lambdaMinRatio" value="auto"/>
    <property name="start" value="ladder"/>
    <property name="restarts" value="0"/>
    <property name="tolerance" value="1e-8"/>
    <property name="maxIterations" value="50000"/>
    <property name="numThreads" value="1"/>
    <property name="seed" value="7"/>
  </component>
  <component name="classification" type="org.iilasso.tribuo.IILassoClassificationTrainer">
    <property name="similarity" value="matrix"/>
    <property name="similarityFile" value="similarity.csv"/>
  </component>
  <component name="selector" type="org.iilasso.tribuo.IILassoFeatureSelector">
    <property name="trainer" value="regression"/>
    <property name="stabilitySamples" value="4"/>
  </component>
</config>

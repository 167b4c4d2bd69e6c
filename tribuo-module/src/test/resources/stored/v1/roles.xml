<?xml version='1.0' encoding='utf-8'?>
<!--OLCUT configuration file-->
<config>
<component name="cox" type="org.iilasso.tribuo.IILassoRegressionTrainer" export="false" import="false">
	<property name="maxIterations" value="100000"/>
	<property name="select" value="independent"/>
	<property name="folds" value="10"/>
	<property name="maxCorrelation" value="1.0"/>
	<property name="seed" value="12345"/>
	<property name="subject" value="x24"/>
	<property name="maxFeatures" value="0"/>
	<property name="lambda" value="0.1"/>
	<property name="lambdaMinRatio" value="auto"/>
	<property name="similarity" value="ratio"/>
	<property name="alpha" value="0.0"/>
	<property name="ignore" value="x22,x23"/>
	<property name="event" value="event"/>
	<property name="tolerance" value="1.0E-7"/>
	<property name="configVersion" value="1"/>
	<property name="cvLoss" value="deviance"/>
	<property name="offset" value=""/>
	<property name="numLambdas" value="100"/>
	<property name="relax" value="false"/>
	<property name="nonNegative" value="false"/>
	<property name="start" value="ladder"/>
	<property name="pool" value="3"/>
	<propertymap name="groups">
	</propertymap>
	<property name="positive" value=""/>
	<property name="restarts" value="0"/>
	<property name="numThreads" value="0"/>
	<property name="noSignals" value="false"/>
	<property name="exposure" value=""/>
	<property name="groupThreshold" value="0.9"/>
	<property name="time" value=""/>
	<property name="family" value="COX"/>
	<propertymap name="penaltyFactors">
	</propertymap>
</component>
<component name="rates" type="org.iilasso.tribuo.IILassoRegressionTrainer" export="false" import="false">
	<property name="maxIterations" value="100000"/>
	<property name="select" value="independent"/>
	<property name="folds" value="10"/>
	<property name="maxCorrelation" value="0.95"/>
	<property name="seed" value="12345"/>
	<property name="subject" value=""/>
	<property name="maxFeatures" value="0"/>
	<property name="lambda" value="0.3"/>
	<property name="lambdaMinRatio" value="auto"/>
	<property name="similarity" value="ratio"/>
	<property name="alpha" value="0.0"/>
	<property name="ignore" value=""/>
	<property name="event" value=""/>
	<property name="tolerance" value="1.0E-7"/>
	<property name="configVersion" value="1"/>
	<property name="cvLoss" value="deviance"/>
	<property name="offset" value=""/>
	<property name="numLambdas" value="100"/>
	<property name="relax" value="false"/>
	<property name="nonNegative" value="false"/>
	<property name="start" value="ladder"/>
	<property name="pool" value="1"/>
	<propertymap name="groups">
	</propertymap>
	<property name="positive" value=""/>
	<property name="restarts" value="0"/>
	<property name="numThreads" value="0"/>
	<property name="noSignals" value="true"/>
	<property name="exposure" value="years"/>
	<property name="groupThreshold" value="0.9"/>
	<property name="time" value="x24"/>
	<property name="family" value="POISSON"/>
	<propertymap name="penaltyFactors">
	</propertymap>
</component>
<component name="classification" type="org.iilasso.tribuo.IILassoClassificationTrainer" export="false" import="false">
	<property name="maxIterations" value="100000"/>
	<property name="select" value="independent"/>
	<property name="folds" value="10"/>
	<property name="maxCorrelation" value="1.0"/>
	<property name="seed" value="12345"/>
	<property name="subject" value=""/>
	<property name="maxFeatures" value="0"/>
	<property name="lambda" value="0.08"/>
	<property name="lambdaMinRatio" value="auto"/>
	<property name="similarity" value="ratio"/>
	<property name="alpha" value="0.0"/>
	<property name="ignore" value=""/>
	<property name="event" value=""/>
	<property name="tolerance" value="1.0E-7"/>
	<property name="configVersion" value="1"/>
	<property name="cvLoss" value="deviance"/>
	<property name="offset" value="prior"/>
	<property name="numLambdas" value="100"/>
	<property name="relax" value="false"/>
	<property name="nonNegative" value="false"/>
	<property name="start" value="ladder"/>
	<property name="pool" value="1"/>
	<propertymap name="groups">
	</propertymap>
	<property name="positive" value="no"/>
	<property name="restarts" value="0"/>
	<property name="numThreads" value="0"/>
	<property name="noSignals" value="false"/>
	<property name="exposure" value=""/>
	<property name="groupThreshold" value="0.9"/>
	<property name="time" value=""/>
	<property name="family" value="gaussian"/>
	<propertymap name="penaltyFactors">
	</propertymap>
</component>
<component name="selector" type="org.iilasso.tribuo.IILassoFeatureSelector" export="false" import="false">
	<property name="trainer" value="classification"/>
	<property name="merit" value="support"/>
	<property name="stabilitySamples" value="0"/>
</component>
</config>
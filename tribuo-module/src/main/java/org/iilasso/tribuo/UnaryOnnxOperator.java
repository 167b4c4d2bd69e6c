package org.iilasso.tribuo;

import java.util.Map;
import java.util.Set;
import org.tribuo.util.onnx.ONNXAttribute;
import org.tribuo.util.onnx.ONNXOperator;
import org.tribuo.util.onnx.ONNXOperators;

/** The standard ONNX operators that the export needs and Tribuo does not list. */
enum UnaryOnnxOperator implements ONNXOperator {
  EXP("Exp"),
  /** With its default attributes it rises evenly from 0 at -2.5 to 1 at 2.5. */
  HARD_SIGMOID("HardSigmoid"),
  IS_NAN("IsNaN"),
  LOG("Log"),
  NEG("Neg"),
  SQRT("Sqrt");

  private final String opName;

  UnaryOnnxOperator(String opName) {
    this.opName = opName;
  }

  @Override
  public String getOpName() {
    return opName;
  }

  @Override
  public int getNumInputs() {
    return 1;
  }

  @Override
  public int getNumOptionalInputs() {
    return 0;
  }

  @Override
  public int getNumOutputs() {
    return 1;
  }

  @Override
  public Map<String, ONNXAttribute> getAttributes() {
    return Map.of();
  }

  @Override
  public Set<String> getMandatoryAttributeNames() {
    return Set.of();
  }

  @Override
  public int getOpVersion() {
    return ONNXOperators.getOpsetVersion();
  }

  @Override
  public String getOpDomain() {
    return "";
  }
}

package org.iilasso.internal.family;

/**
 * A family's words in reports and notes.
 *
 * @param kind the word before "regression"
 * @param modelled a format that says what the equations give, from the target's name and, for two
 *     classes, the reference label and the modelled one
 * @param deviance what its deviance is called
 * @param ratio what the exponential of a coefficient is called; empty if it means nothing
 * @param equationHeading the word before each equation's name; empty if there is one equation
 * @param constant a clause that says why there is nothing to fit
 * @param perfectFit a clause that says how a saturated model fits
 * @param separable a clause that says why coefficients can grow without limit
 * @param overconfident a clause that says why the path stops before they do
 */
public record Wording(
    String kind,
    String modelled,
    String deviance,
    String ratio,
    String equationHeading,
    String constant,
    String perfectFit,
    String separable,
    String overconfident) {}

package org.despeckle.validation;

/** One comparison on the validation page. */
interface Section {

    /** Runs the comparison and reports it under its own heading. Verdicts are worked out from the figures. */
    String markdown(Seeds seeds);
}

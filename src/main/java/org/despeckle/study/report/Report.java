package org.despeckle.study.report;

import org.despeckle.io.file.OutputFile;

/** Writes a study's findings as one HTML page. */
public final class Report {
    private Report() {}

    public static void write(Findings findings, OutputFile output) {
        output.writeText(
                "<!DOCTYPE html><title>Report</title><p>" + findings.results().size() + " results");
    }
}

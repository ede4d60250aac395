package org.example;

import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;

/** Prints the exact FDR of a study of 20,000 genes. */
public final class PlanAStudy {
    private PlanAStudy() {}

    public static void main(String[] arguments) {
        Study study = Study.of(Procedure.named("bh"));
        ErrorLaw law = study.law(Hypotheses.fixed(20_000, 18_000), Alternative.named("z:ncp=3"));
        System.out.println("FDR " + (float) law.fdr());
    }
}

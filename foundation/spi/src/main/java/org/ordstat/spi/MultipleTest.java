package org.ordstat.spi;

import java.util.List;
import org.ordstat.spi.lookup.LookupException;
import org.ordstat.spi.lookup.Names;
import org.ordstat.spi.lookup.Services;

/** A multiple-test procedure. {@code org.ordstat:ordstat-multitest} provides the usual ones. */
public interface MultipleTest {
    /** The procedure of this name, such as {@code bh} or {@code lehmann-romano:gamma=0.2}. */
    static MultipleTest named(String text) {
        List<MultipleTestProvider> providers = Services.all(MultipleTestProvider.class);
        if (providers.isEmpty()) {
            throw new LookupException(
                    "No multiple test is installed. Add org.ordstat:ordstat-multitest to the class path or the module path. If it is there, no built-in provider was found."
                            + Names.SHADING);
        }
        return Provider.resolve(providers, "multiple test", text);
    }

    /** The name for a reader, such as "Benjamini-Hochberg". */
    String title();

    /**
     * The adjusted p-values, in the order given. The test at level {@code alpha} rejects where one is at most alpha.
     *
     * @param pValues at least one, all between 0 and 1; they are not changed. The built-in tests take NaN for a missing
     *     one, which keeps its place.
     */
    double[] adjust(double[] pValues, double alpha);

    /** What it assumes of the dependence between the p-values. Unless it says otherwise, that they are independent. */
    default List<Assumption> assumes() {
        return List.of(Assumption.INDEPENDENT_TESTS);
    }
}

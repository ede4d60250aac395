package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.Main;

/** This JVM lacks the incubator module, so a command that runs in it has the plain kernel. */
class VectorKernelTest {
    @Test
    @EnabledOnOs(architectures = "amd64", disabledReason = "Other processors may have vectors too narrow for it.")
    void theModuleAloneChoosesTheKernel() throws Exception {
        assertThat(Checkout.ordstat("ordstat --version").out())
                .contains("kernel: ")
                .doesNotContain("Vector API");
        assertThat(withVectorApi("--version")).contains("kernel: Vector API");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order band --n 3000 --statistic bj --format json",
                "order gof examples/data/p-values.csv --format json",
                "multitest power --m 5000 --m0 4500 --alt z:effect=0.5 --n 30 --format json"
            })
    void everyDigitIsTheSame(String line) throws Exception {
        Checkout.Result plain = Checkout.ordstat("ordstat " + line);

        assertThat(plain.status()).as(plain.err()).isZero();
        assertThat(withVectorApi(line)).isEqualTo(plain.out());
    }

    private static String withVectorApi(String line) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Checkout.java(),
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        return Checkout.process(command).out();
    }
}

package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.plugins.ExtensionPoint;

class PluginTest {
    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Path.of("examples/plugin/target/ordstat-example-plugin.jar"), folder.resolve("example.jar"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "multitest adjust examples/data/p-values.csv --method holm-sidak",
                "multitest power --m 50 --m0 40 --alt z:ncp=3 --method holm-sidak",
                "maldi select examples/data/tissue.imzML --labels examples/data/tissue.csv --class tissue --method holm-sidak",
                "mixture cdf --mixing log-logistic:shape=2 --upper 1,1",
                "timeseries garch examples/data/prices.csv --returns log --variant ewma",
                "stress scenario examples/data/fund-returns.csv --weights 0.5,0.3,0.2 --quantile 0.95 --filter ewma:decay=0.9",
                "stress backtest examples/data/prices.csv --returns simple --quantile 0.95 --window 250 --forecast ewma",
                "mixture fit examples/data/fund-returns.csv --mixing log-logistic",
                "homogeneity divergence examples/data/energies.csv --group source --divergence jensen-shannon"
            })
    void aPluginsNameWorksOnlyWhereItIsAskedFor(String command) {
        assertThat(run(command).err()).isEmpty();
        assertThat(Checkout.ordstat("ordstat " + command).err()).contains("not a known");
    }

    @Test
    void theListNamesTheJarAndTheEnvironmentCanNameTheFolder() throws Exception {
        Checkout.Result listed = Checkout.process(
                List.of(
                        Checkout.java(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.ordstat.cli.Main",
                        "plugins",
                        "--format",
                        "csv"),
                Map.of("ORDSTAT_PLUGINS", folder.toString()));

        assertThat(listed.out()).contains("mixing law,log-logistic,example.jar", "multiple test,bh,");
    }

    @Test
    void twoPluginsWithOneNameAreBothNamed() throws IOException {
        Files.copy(folder.resolve("example.jar"), folder.resolve("twin.jar"));

        assertThat(run("plugins").err()).contains("example.jar", "twin.jar", "holm-sidak");
    }

    @Test
    void aBrokenPluginIsNamed() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("example.jar"))) {
            Files.delete(jar.getPath("org/ordstat/example/JensenShannon.class"));
        }
        assertThat(run("order band --n 5").err()).contains("example.jar", "JensenShannon");

        Files.writeString(folder.resolve("cut.jar"), "no archive");
        assertThat(run("order band --n 5").err()).contains("cut.jar", "broken");
    }

    @Test
    void theListCoversEveryServiceThatAModuleUses() {
        assertThat(ExtensionPoint.ALL.stream().map(point -> point.service().getName()))
                .containsExactlyInAnyOrderElementsOf(Api.MODULES.stream()
                        .map(module -> module.descriptor())
                        .map(ModuleDescriptor::uses)
                        .flatMap(Set::stream)
                        // The kernel is a service too, but no plugin can provide it.
                        .filter(Api.types()::contains)
                        .distinct()
                        .toList());
    }

    private Checkout.Result run(String command) {
        return Checkout.ordstat("ordstat " + command, "--plugins", folder.toString());
    }
}

package org.ordstat.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and its workers, each a process that listens on the loopback address alone. */
final class Cluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private final Path home;
    private final List<Child> children = new CopyOnWriteArrayList<>();
    private final List<Child> workers = new ArrayList<>();
    private final Thread onExit = new Thread(this::killAll);
    private Child master;
    private String url;

    /** Lays Spark's jars out as its distribution does. Nothing runs yet. */
    Cluster(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar") && !entry.endsWith("ordstat-spark-submit.jar")) {
                Files.createSymbolicLink(jars.resolve(Path.of(entry).getFileName()), Path.of(entry));
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        Files.writeString(Files.createDirectory(home.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.master.rest.enabled false
                spark.ui.enabled false
                spark.driver.host %1$s
                spark.driver.bindAddress %1$s
                spark.executor.memory 512m
                spark.executor.extraJavaOptions %2$s
                spark.executor.extraClassPath %3$s
                spark.driver.extraClassPath %3$s
                """.formatted(
                        LOOPBACK, QUICK_START, testClasses()));
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Starts the master if need be, and as many workers of one core as are missing. */
    void requireWorkers(int count) throws IOException, InterruptedException {
        if (master == null) {
            master = spark(home, "org.apache.spark.deploy.master.Master", listening());
            url = master.await(
                    "start",
                    () -> Pattern.compile("Starting Spark master at (spark://\\S+)")
                            .matcher(master.err())
                            .results()
                            .findFirst()
                            .map(found -> found.group(1)));
        }
        workers.removeIf(worker -> !worker.process().isAlive());
        while (workers.size() < count) {
            List<String> arguments = new ArrayList<>(listening());
            String folder = Files.createTempDirectory(home, "worker").toString();
            arguments.addAll(List.of("--cores", "1", "--memory", "1g", "--work-dir", folder, url));
            workers.add(spark(home, "org.apache.spark.deploy.worker.Worker", arguments));
        }
        for (Child worker : workers) {
            worker.await(
                    "register",
                    () -> worker.err()
                            .lines()
                            .filter(line -> line.contains("Successfully registered with master"))
                            .findFirst());
        }
    }

    Child workerOf(long executor) {
        return workers.stream()
                .filter(worker -> worker.process().descendants().anyMatch(below -> below.pid() == executor))
                .findFirst()
                .orElseThrow();
    }

    /** What {@code spark-submit} runs. No task starts before both executors are there. */
    Child submit(Path folder, Map<String, String> settings, List<String> command) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--master", url, "--total-executor-cores", "2"));
        Stream.of(
                        settings,
                        Map.of(
                                "spark.scheduler.minRegisteredResourcesRatio", "1",
                                "spark.scheduler.maxRegisteredResourcesWaitingTime", "200s"))
                .flatMap(map -> map.entrySet().stream())
                .forEach(setting -> arguments.addAll(List.of("--conf", setting.getKey() + "=" + setting.getValue())));
        arguments.add(System.getProperty("submit.jar"));
        arguments.addAll(command);
        return spark(folder, "org.apache.spark.deploy.SparkSubmit", arguments);
    }

    /** The ordinary command line, with nothing of Spark. */
    Child onThreads(Path folder, List<String> command) throws IOException {
        Path target = Path.of(System.getProperty("cli.target"));
        String classPath = target.resolve("ordstat-cli.jar") + File.pathSeparator + target.resolve("lib/*");
        return java(folder, List.of("-cp", classPath, "org.ordstat.cli.Main"), command);
    }

    private static List<String> listening() {
        return List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0");
    }

    private Child spark(Path folder, String main, List<String> arguments) throws IOException {
        List<String> start =
                new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptions().split(" ", -1)));
        start.addAll(List.of("-cp", home.resolve("jars/*") + File.pathSeparator + testClasses(), main));
        return java(folder, start, arguments);
    }

    private Child java(Path folder, List<String> start, List<String> arguments) throws IOException {
        Path scratch = Files.createTempDirectory(home, "process");
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of(QUICK_START.split(" ", -1)));
        words.addAll(List.of("-Xmx512m", "-Djava.io.tmpdir=" + scratch));
        words.addAll(start);
        words.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(scratch.resolve("out").toFile())
                .redirectError(scratch.resolve("err").toFile());
        // The machine's own Spark settings could name another master or address.
        builder.environment().keySet().removeIf(name -> name.matches("SPARK_.*|HADOOP_.*|YARN_.*|MASTER"));
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Child child = new Child(builder.start(), scratch.resolve("out"), scratch.resolve("err"));
        children.add(child);
        return child;
    }

    private static String testClasses() {
        return Path.of("target", "test-classes").toAbsolutePath().toString();
    }

    /** The master goes first, so that it starts no executor in place of a killed one. */
    private void killAll() {
        if (master != null) {
            master.kill();
        }
        children.forEach(Child::kill);
    }

    @Override
    public void close() throws IOException {
        killAll();
        Runtime.getRuntime().removeShutdownHook(onExit);
        // JUnit would warn of each link that it deletes.
        try (Stream<Path> links = Files.list(home.resolve("jars"))) {
            for (Path link : links.toList()) {
                Files.delete(link);
            }
        }
    }
}

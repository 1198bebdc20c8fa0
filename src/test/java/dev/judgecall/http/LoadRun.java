package dev.judgecall.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Starts {@code ./judgecall serve} on loopback, loads it, and checks every reply against the command line. It needs only
 * the JDK: {@code java src/test/java/dev/judgecall/http/LoadRun.java [SECONDS]}. It exits with 1 on a wrong reply or a
 * heap that grew.
 */
public final class LoadRun {
    private static final int CONNECTIONS = 64;
    private static final int BOARDS = 200;
    private static final int SAMPLES = 6;
    private static final int LONGEST_SECONDS = 600;
    private static final double MOST_GROWTH = 1.2;
    private static final String[] NAMES = {
        "Warden", "Scout", "Scout", "Ox", "Ox", "Ox", "Collector", "Forest", "Forest", "Forest"
    };
    private static final String CARDS = """
            "Warden": {"type": "Creature - Elf", "power": 2, "toughness": 2, "text": "Other Elves you control get +1/+1."}, \
            "Scout": {"type": "Creature - Elf", "power": 1, "toughness": 1}, \
            "Ox": {"type": "Creature - Ox", "power": 3, "toughness": 3, "text": "Vigilance"}, \
            "Collector": {"type": "Creature - Vampire", "power": 1, "toughness": 2, "text": "When this creature dies, each opponent loses 1 life."}""";

    /** A request, and what must come back; the reply is null where only the status is checked. Both are bytes, one to a character. */
    private record Probe(String body, int status, String reply) {}

    /** The times of the right verdicts in nanoseconds, and the number of replies of each kind. */
    private record Tally(List<Long> times, Map<String, Integer> counts) {}

    private final List<Probe> boards = new ArrayList<>();
    private final List<Probe> bad = new ArrayList<>();
    private final Probe oversized = new Probe(" ".repeat(5 << 20), 413, null);
    private int port;

    private LoadRun() {}

    public static void main(String[] args) throws Exception {
        int seconds = Math.min(LONGEST_SECONDS, args.length > 0 ? Integer.parseInt(args[0]) : 60);
        LoadRun run = new LoadRun();
        run.prepare();
        Process server = new ProcessBuilder("./judgecall", "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        boolean sound;
        try {
            run.port = Integer.parseInt(server.inputReader(UTF_8).readLine().replaceAll(".*:|/", ""));
            sound = run.measure(server.pid(), seconds);
        } finally {
            server.destroy();
        }
        System.exit(sound ? 0 : 1);
    }

    private void prepare() throws IOException {
        List<String> documents = IntStream.range(0, BOARDS)
                .mapToObj(seed -> board(new Random(seed)))
                .toList();
        Path file = Files.write(Files.createTempFile("boards", ".jsonl"), documents);
        List<String> verdicts = output("./judgecall", "judge", "--format", "json", file.toString())
                .lines()
                .toList();
        Files.delete(file);
        for (int i = 0; i < BOARDS; i++) {
            String board = documents.get(i);
            boards.add(new Probe(board, 200, verdicts.get(i) + "\n"));
            bad.add(new Probe(board.substring(0, board.length() / 2), 400, null));
            bad.add(new Probe(board.replace("\"card\": \"Ox\"", "\"card\": \"Oxx" + i + "\""), 400, null));
            bad.add(new Probe(
                    board.replace("\"card\": \"Forest\"", "\"card\": \"Forest\", \"count\": 20000"), 413, null));
        }
    }

    /** Four players with 25 permanents each; one creature in five has damage. */
    private static String board(Random random) {
        StringJoiner players = new StringJoiner(", ");
        for (String player : List.of("Ann", "Bob", "Cat", "Dan")) {
            StringJoiner permanents = new StringJoiner(", ");
            for (int i = 0; i < 25; i++) {
                String name = NAMES[random.nextInt(NAMES.length)];
                int damage = !name.equals("Forest") && random.nextInt(5) == 0 ? 1 + random.nextInt(5) : 0;
                permanents.add("{\"card\": \"" + name + "\", \"damage\": " + damage + "}");
            }
            players.add("{\"name\": \"" + player + "\", \"battlefield\": [" + permanents + "]}");
        }
        return "{\"cards\": {" + CARDS + "}, \"players\": [" + players + "]}";
    }

    private boolean measure(long pid, int seconds) throws IOException, InterruptedException, ExecutionException {
        Tally warmUp = load(pid, seconds / 2.0, new ArrayList<>());
        long before = liveHeap(pid);
        List<Long> resident = new ArrayList<>();
        Tally tally = load(pid, seconds, resident);
        long after = liveHeap(pid);

        List<Long> times = tally.times().stream().sorted().toList();
        int replies =
                tally.counts().values().stream().mapToInt(Integer::intValue).sum();
        System.out.printf("%d connections, %d s after %d s of warming up%n", CONNECTIONS, seconds, seconds / 2);
        System.out.printf("replies: %s; while warming up: %s%n", tally.counts(), warmUp.counts());
        System.out.printf("a second: %d requests, %d of them verdicts%n", replies / seconds, times.size() / seconds);
        System.out.printf(
                "time to a verdict: p50 %.0f ms, p99 %.0f ms%n",
                times.get(times.size() / 2) / 1e6, times.get(times.size() * 99 / 100) / 1e6);
        System.out.printf(
                "live heap: %.1f MB before, %.1f MB after; resident MB along the way: %s%n",
                before / 1e6, after / 1e6, resident);
        return after < before * MOST_GROWTH
                && Stream.of(warmUp, tally)
                        .flatMap(each -> each.counts().keySet().stream())
                        .noneMatch(kind -> kind.startsWith("WRONG"));
    }

    private Tally load(long pid, double seconds, List<Long> resident)
            throws IOException, InterruptedException, ExecutionException {
        long end = System.nanoTime() + (long) (seconds * 1e9);
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        List<Future<Tally>> parts = IntStream.range(0, CONNECTIONS)
                .mapToObj(seed -> clients.submit(() -> client(new Random(seed), end)))
                .toList();
        clients.shutdown();
        for (int i = 0; i < SAMPLES; i++) {
            Thread.sleep((long) (seconds * 1000 / SAMPLES));
            resident.add(Long.parseLong(
                            output("ps", "-o", "rss=", "-p", Long.toString(pid)).strip())
                    * 1024
                    / 1_000_000);
        }
        Tally all = new Tally(new ArrayList<>(), new TreeMap<>());
        for (Future<Tally> part : parts) {
            all.times().addAll(part.get().times());
            part.get().counts().forEach((kind, count) -> all.counts().merge(kind, count, Integer::sum));
        }
        return all;
    }

    /** Sends each request as soon as the last was answered: 90 in 100 are boards, 9 are bad and 1 is oversized. */
    private Tally client(Random random, long end) throws IOException {
        Tally tally = new Tally(new ArrayList<>(), new TreeMap<>());
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            OutputStream out = socket.getOutputStream();
            while (System.nanoTime() < end) {
                int roll = random.nextInt(100);
                Probe probe = roll < 90
                        ? boards.get(random.nextInt(BOARDS))
                        : roll < 99 ? bad.get(random.nextInt(bad.size())) : oversized;
                long start = System.nanoTime();
                out.write(("POST /v1/judge HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                                + probe.body().length() + "\r\n\r\n" + probe.body())
                        .getBytes(ISO_8859_1));
                int status = Integer.parseInt(line(in).substring(9, 12));
                String reply = body(in);
                boolean right = status == probe.status()
                        && (probe.reply() == null || probe.reply().equals(reply));
                tally.counts().merge((right ? "" : "WRONG ") + status, 1, Integer::sum);
                if (right && status == 200) {
                    tally.times().add(System.nanoTime() - start);
                }
            }
        }
        return tally;
    }

    private static String body(InputStream in) throws IOException {
        int length = 0;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            if (header.startsWith("Content-Length:")) {
                length = Integer.parseInt(header.replaceAll("\\D", ""));
            }
        }
        return new String(in.readNBytes(length), ISO_8859_1);
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("the service closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    /** The histogram follows a full collection, and ends with the total of bytes. */
    private static long liveHeap(long pid) throws IOException {
        String histogram = output(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(pid),
                        "GC.class_histogram")
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    private static String output(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    }
}

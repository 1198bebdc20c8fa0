package dev.judgecall.magic.card;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.zip.GZIPOutputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Installs Scryfall's Oracle bulk file in the cache folder. The old file stays until the new one is known to be whole. */
public final class CardDownload {
    public static final String SCRYFALL = "https://api.scryfall.com/bulk-data/oracle_cards";

    /** Scryfall's terms ask for a User-Agent that names the program, and for an Accept header. */
    private static final String USER_AGENT = "Judgecall/1.0";

    private static final String ACCEPT = "application/json;q=0.9,*/*;q=0.8";
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int LARGEST_DESCRIPTION = 1 << 20;
    private static final long LARGEST_DOWNLOAD = 2L << 30;

    private final CardCache cache;
    private final URI endpoint;
    private final Duration patience;

    /** Is told how many bytes have arrived; {@code total} is negative if the server does not say. */
    public interface Progress {
        void advanced(long done, long total);
    }

    /**
     * What is installed now.
     *
     * @param updatedAt when Scryfall made the file
     * @param downloaded false if that file was installed already
     */
    public record Installed(Path file, int cards, String updatedAt, boolean downloaded) {}

    /**
     * @param endpoint answers with Scryfall's bulk-data object for the Oracle cards, or with a list that has it
     * @param patience how long the server may stay silent
     */
    public CardDownload(CardCache cache, URI endpoint, Duration patience) {
        this.cache = cache;
        this.endpoint = endpoint;
        this.patience = patience;
    }

    /** Downloads the file, unless it is installed already and {@code force} is false. */
    public Installed update(boolean force, Progress progress) throws IOException {
        JsonNode bulk = description();
        String updatedAt = bulk.path("updated_at").asString("");
        Path edition = cache.installedFile().resolveSibling("oracle-cards.updated-at");
        int installed = force || updatedAt.isEmpty() ? 0 : installedCards(edition, updatedAt);
        if (installed > 0) {
            return new Installed(cache.installedFile(), installed, updatedAt, false);
        }
        Path part = temporaryFile();
        try {
            download(address(bulk), part, progress);
            int cards = cache.install(part).size();
            Files.writeString(edition, updatedAt);
            return new Installed(cache.installedFile(), cards, updatedAt, true);
        } catch (CardFileException e) {
            throw new IOException("the download is not usable: " + e.problem(), e);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private Path temporaryFile() throws IOException {
        try {
            return cache.newTemporaryFile();
        } catch (IOException e) {
            throw new IOException(
                    "cannot write in " + cache.installedFile().getParent() + "; set JUDGECALL_CACHE to another folder",
                    e);
        }
    }

    private int installedCards(Path edition, String updatedAt) {
        try {
            return Files.readString(edition).equals(updatedAt)
                    ? cache.installed().size()
                    : 0;
        } catch (IOException missingOrDamaged) {
            return 0;
        }
    }

    private JsonNode description() throws IOException {
        JsonNode answer;
        try (InputStream in = get(endpoint).getInputStream()) {
            answer = JsonMapper.shared().readTree(in.readNBytes(LARGEST_DESCRIPTION));
        } catch (JacksonException e) {
            throw new IOException(endpoint + " did not answer in JSON; is a proxy or a sign-in page in the way?", e);
        }
        for (JsonNode item : answer.path("data")) {
            if (item.path("type").asString("").equals("oracle_cards")) {
                return item;
            }
        }
        return answer;
    }

    private URI address(JsonNode bulk) throws IOException {
        // Scryfall serves gzipped JSON Lines; mirrors of its older API have an array under the second name.
        String address = bulk.path(bulk.hasNonNull("jsonl_download_uri") ? "jsonl_download_uri" : "download_uri")
                .asString("");
        if (address.isEmpty()) {
            throw new IOException(endpoint + " names no file to download; fetch one by hand and pass it with --cards");
        }
        try {
            return endpoint.resolve(address);
        } catch (IllegalArgumentException e) {
            throw new IOException(endpoint + " gave an address that is not one; try again later", e);
        }
    }

    private HttpURLConnection get(URI address) throws IOException {
        boolean plainAllowed = "http".equals(address.getScheme()) && "http".equals(endpoint.getScheme());
        if (address.getHost() == null || !("https".equals(address.getScheme()) || plainAllowed)) {
            throw new IOException("will not download from " + address + "; the address must start with https://");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setRequestProperty("User-Agent", USER_AGENT);
        connection.setRequestProperty("Accept", ACCEPT);
        connection.setConnectTimeout((int) patience.toMillis());
        connection.setReadTimeout((int) patience.toMillis());
        int status;
        try {
            status = connection.getResponseCode();
        } catch (IOException | IllegalArgumentException e) {
            String reason = e instanceof UnknownHostException ? "no such host" : e.getMessage();
            throw new IOException("cannot reach " + address.getHost() + " (" + reason + "); check the network", e);
        }
        if (status != HttpURLConnection.HTTP_OK) {
            connection.disconnect();
            String mend = status == TOO_MANY_REQUESTS ? "too many requests; wait a minute" : "try again later";
            throw new IOException(address + " answered " + status + ": " + mend);
        }
        return connection;
    }

    private void download(URI address, Path part, Progress progress) throws IOException {
        HttpURLConnection connection = get(address);
        long total = connection.getContentLengthLong();
        long done = 0;
        try (InputStream in = new BufferedInputStream(connection.getInputStream());
                OutputStream out =
                        isGzip(in) ? Files.newOutputStream(part) : new GZIPOutputStream(Files.newOutputStream(part))) {
            byte[] buffer = new byte[1 << 16];
            for (int count; done <= LARGEST_DOWNLOAD && (count = in.read(buffer)) >= 0; ) {
                out.write(buffer, 0, count);
                done += count;
                progress.advanced(done, total);
            }
        } catch (IOException e) {
            throw new IOException("the download broke off (" + e.getMessage() + "); try again", e);
        }
        if (done > LARGEST_DOWNLOAD) {
            throw new IOException(address + " is over 2 GB, so it is not the Oracle card file; check the address");
        }
        if (done < total) {
            throw new IOException("the download broke off after " + done + " of " + total + " bytes; try again");
        }
    }

    private static boolean isGzip(InputStream in) throws IOException {
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip;
    }
}

package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.ProgressBar;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.card.CardCache;
import dev.judgecall.magic.card.CardDownload;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "update",
        description = "Download Scryfall's Oracle cards into the cache folder, where every command finds them.",
        footerHeading = "%nExamples:%n",
        footer = {"  judgecall cards update", "  JUDGECALL_CACHE=/srv/judgecall judgecall cards update --force"})
final class CardsUpdateCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Option(names = "--force", description = "Download the file even if it is installed already.")
    private boolean force;

    @Option(names = "--from", paramLabel = "URL", description = "A mirror of Scryfall's bulk-data endpoint.")
    private URI endpoint = URI.create(CardDownload.SCRYFALL);

    @Override
    public Integer call() {
        Terminal terminal = common.terminal();
        CardCache cache = CardCache.of(terminal.environment());
        CardDownload.Installed installed;
        terminal.remark("Asking " + endpoint);
        try (ProgressBar bar = new ProgressBar(terminal, "kB")) {
            installed = new CardDownload(cache, endpoint, PATIENCE)
                    .update(force, (done, total) -> bar.show(done / 1000, total / 1000));
        } catch (IOException e) {
            String kept = Files.exists(cache.installedFile()) ? ". The installed cards are unchanged" : "";
            common.report(List.of(new Problem("cards update", 0, "", e.getMessage() + kept)));
            return Exit.FAILED;
        }
        if (common.json()) {
            terminal.result(Node.mapping()
                    .put("file", installed.file().toString())
                    .put("cards", installed.cards())
                    .put("updatedAt", installed.updatedAt())
                    .put("downloaded", Node.of(installed.downloaded())));
        } else {
            String form = installed.downloaded() ? "Installed %,d cards in %s" : "Already up to date: %,d cards in %s";
            terminal.result(Terminal.safe(String.format(Locale.ROOT, form, installed.cards(), installed.file())));
        }
        return Exit.OK;
    }
}

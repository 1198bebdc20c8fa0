package dev.judgecall;

import dev.judgecall.input.TextInput;
import dev.judgecall.kernel.Band;
import dev.judgecall.kernel.CompiledRules;
import dev.judgecall.kernel.HouseRule;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.kernel.fault.HouseFault;
import dev.judgecall.kernel.house.HouseRules;
import dev.judgecall.kernel.house.Switches;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** What one referee changes about the built-in rules. */
final class Amendments {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final List<String> IMPORTS =
            List.of("dev.judgecall.magic.house.*", "dev.judgecall.magic.position.Zone");
    private static final Set<Band> OPTIONAL_BANDS = EnumSet.of(Band.DETECT, Band.LEGALITY, Band.REPLACE, Band.TURN);
    /** Among those bands, the rules that keep the game moving: priority, steps and resolution. */
    private static final List<String> PROCEDURE =
            List.of("K", "117.2", "117.3", "117.4", "500.1", "502.4", "508.1 ", "509.1 ", "603.3b", "608.", "800.4j");

    private final List<HouseRules.Source> sources = new ArrayList<>();
    private final List<Switches.Request> switches = new ArrayList<>();

    /**
     * The outcome.
     *
     * @param magic the rules of Magic with the house rules, or null if there are none
     */
    record Applied(@Nullable KieBase magic, Map<String, HouseRule> added, Set<String> off) {
        static final Applied NONE = new Applied(null, Map.of(), Set.of());
    }

    void add(String name, String drl) {
        sources.add(new HouseRules.Source(name, drl));
    }

    void add(Path file) {
        String fault;
        try (InputStream bytes = Files.newInputStream(file);
                Reader in = TextInput.open(bytes)) {
            StringBuilder text = new StringBuilder();
            for (int letter = in.read(); letter >= 0 && text.length() <= MOST_CHARACTERS; letter = in.read()) {
                text.append((char) letter);
            }
            if (text.length() <= MOST_CHARACTERS) {
                add(file.toString(), text.toString());
                return;
            }
            fault = "is past the limit of 1,000,000 characters; split it";
        } catch (NoSuchFileException missing) {
            fault = "there is no such file; give a file of house rules in DRL";
        } catch (IOException unreadable) {
            fault = "could not be read (" + unreadable.getMessage() + "); give a file of house rules in DRL";
        }
        throw new HouseRuleException(new HouseFault(List.of(new HouseFault.Problem(file.toString(), 0, fault)), null));
    }

    void switchOff(String rule) {
        switches.add(new Switches.Request(rule, "switchOff", 0));
    }

    boolean isEmpty() {
        return sources.isEmpty() && switches.isEmpty();
    }

    /** Checks the amendments against the built-in rules, and compiles them. */
    Applied apply(List<RuleBase.Listing> builtIn, Priorities priorities) {
        HouseRules house = new HouseRules(
                sources,
                IMPORTS,
                Stream.of(Category.values()).map(Category::toString).toList(),
                builtIn.stream().map(RuleBase.Listing::name).collect(Collectors.toSet()));
        Set<String> off = Switches.resolve(
                Stream.concat(switches.stream(), house.switches().stream()).toList(), builtIn, Amendments::optional);
        KieBase magic = null;
        if (!sources.isEmpty()) {
            magic = CompiledRules.load("magic");
            house.addTo(magic, priorities);
        }
        return new Applied(magic, house.rules(), off);
    }

    private static boolean optional(RuleBase.Listing rule) {
        return OPTIONAL_BANDS.contains(Band.of(rule.salience()))
                && PROCEDURE.stream().noneMatch(rule.name()::startsWith);
    }
}

package dev.judgecall.judging.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.document.Documents;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.audit.Audit.Standing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds the figures for what XMage did on random boards, and for faults planted in its legal claims. */
class XMageRecordsTest {
    /** Faults are planted in every so-manyth record. The published figure takes all: -Dplant.every=1. */
    private static final int PLANT_EVERY = Integer.getInteger("plant.every", 5);

    /** Each changes a claim in one way, and returns whether the claim had anything to change. */
    private enum Fault {
        SURVIVOR((claim, random) -> move(claim, "graveyard", "battlefield", random)),
        DEATH((claim, random) -> move(claim, "battlefield", "graveyard", random)),
        WRONG_ZONE((claim, random) -> move(claim, "graveyard", "exile", random)),
        MISSING_TRIGGER((claim, random) -> claim.get("stackAnyOrder") instanceof ArrayNode stack
                && !stack.isEmpty()
                && stack.remove(random.nextInt(stack.size())) != null),
        EXTRA_TRIGGER((claim, random) -> {
            List<String> ids = List.copyOf(claim.path("objects").propertyNames());
            return !ids.isEmpty()
                    && !claim.withArray("stackAnyOrder")
                            .add(ids.get(random.nextInt(ids.size())))
                            .isEmpty();
        }),
        WRONG_WINNER((claim, random) -> {
            String other = claim.path("winners").path(0).asString("").equals("Ann") ? "Bob" : "Ann";
            return !claim.put("result", "win").putArray("winners").add(other).isEmpty();
        });

        @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
        private final BiPredicate<ObjectNode, Random> plant;

        Fault(BiPredicate<ObjectNode, Random> plant) {
            this.plant = plant;
        }
    }

    @ParameterizedTest
    @CsvSource({"common, 97", "wild, 85"})
    void mostClaimsAreLegalAndNoPlantedFaultIs(String name, int leastPercent) throws IOException {
        Path file = SharedFiles.require("data/xmage/" + name + ".jsonl.gz");
        CardData cards = CardData.load(SharedFiles.require("data/oracle-cards.jsonl.gz"));
        Auditor auditor = new Auditor(Referee.builder().cards(cards).build(), cards, Auditor.LIMIT);
        List<Standing> unsuspected = new ArrayList<>();
        Map<Fault, List<Standing>> planted = new EnumMap<>(Fault.class);
        List<String> passedAsLegal = new ArrayList<>();
        Random random = new Random(5);
        for (RawDocument raw : Inputs.of(file)) {
            Audit audit = auditor.audit(raw);
            if (!audit.document().header().tags().contains("suspect")) {
                unsuspected.add(audit.standing());
            }
            // Where something is assumed, a fault that it could explain is rightly unsure.
            if (audit.standing() != Standing.LEGAL || !audit.assumed().isEmpty() || raw.line() % PLANT_EVERY != 0) {
                continue;
            }
            for (Fault fault : Fault.values()) {
                JsonNode record =
                        JsonMapper.shared().readTree(Json.line(audit.document().tree()));
                if (fault.plant.test(record.withObject("claim"), random)) {
                    Audit caught = auditor.audit(Documents.raw(record.toString()));
                    planted.computeIfAbsent(fault, first -> new ArrayList<>()).add(caught.standing());
                    if (caught.standing() == Standing.LEGAL && !takesOtherChoices(audit, caught)) {
                        passedAsLegal.add(
                                fault + " in " + caught.document().name() + ": " + record.at("/claim/stackAnyOrder"));
                    }
                }
            }
        }
        System.out.println(name + ", not suspect: " + counts(unsuspected));
        planted.forEach((fault, standings) -> System.out.println(name + ", " + fault + ": " + counts(standings)));
        assertThat(percent(unsuspected, Standing.LEGAL)).isGreaterThanOrEqualTo(leastPercent);
        assertThat(passedAsLegal).isEmpty();
        assertThat(planted).hasSize(Fault.values().length);
        assertThat(planted.values()).allMatch(standings -> percent(standings, Standing.ILLEGAL) >= leastPercent);
    }

    @Test
    void shrinkingFindsEachKnownKindInAFewObjects() throws IOException {
        CardData cards = CardData.load(SharedFiles.require("data/oracle-cards.jsonl.gz"));
        Auditor auditor = new Auditor(Referee.builder().cards(cards).build(), cards, Auditor.LIMIT);
        List<String> found = new ArrayList<>();
        for (RawDocument raw : Inputs.of(SharedFiles.require("data/xmage"))) {
            Minimal minimal = auditor.shrink(auditor.audit(raw)).minimal();
            if (minimal != null && minimal.objects().size() <= 5) {
                found.add(minimal.kind() + " " + minimal.rules() + " " + minimal.objects());
            }
        }
        assertThat(List.of(
                        "a losing player leaves too early",
                        "an ability of Teysa Karlov",
                        "704.5j is applied apart",
                        "an ability of Mammoth Umbra .*Black Knight",
                        "an ability of Arcbound Worker",
                        "an ability of Lignify .*Island",
                        "an ability of Knight Exemplar .*704.5h",
                        "`counters` is overlooked.*Mikaeus",
                        "an ability of Endangered Armodon",
                        "an ability of Vampirism",
                        "an ability of Nefarious Imp"))
                .allMatch(kind -> found.stream().anyMatch(each -> each.matches(kind + ".*")));
    }

    /** A changed claim can truly be legal: keep the legend that dies anyway, and its healthy twin dies too. */
    private static boolean takesOtherChoices(Audit original, Audit changed) {
        return changed.nearest().answers().stream()
                .anyMatch(answer -> !Set.of("order", "targets").contains(answer.ask())
                        && !original.nearest().answers().contains(answer));
    }

    private static boolean move(ObjectNode claim, String from, String to, Random random) {
        List<JsonNode> there = claim.path("objects")
                .valueStream()
                .filter(it -> it.path("zone").asString("").equals(from))
                .toList();
        if (!there.isEmpty()) {
            ((ObjectNode) there.get(random.nextInt(there.size()))).removeAll().put("zone", to);
        }
        return !there.isEmpty();
    }

    private static Map<Standing, Long> counts(List<Standing> standings) {
        return standings.stream().collect(Collectors.groupingBy(it -> it, TreeMap::new, Collectors.counting()));
    }

    private static double percent(List<Standing> standings, Standing wanted) {
        return 100.0 * Collections.frequency(standings, wanted) / standings.size();
    }
}

package dev.judgecall.magic.play;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.mana.Tender;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.pool.ManaPayment;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What convoke, delve, improvise and waterbend let pay in place of mana (702.51a, 702.66a, 702.126a, 701.67a). */
final class Helpers {
    static final List<String> KEYWORDS = List.of("convoke", "delve", "improvise");

    private final Play play;
    private final List<Entity> candidates = new ArrayList<>(0);

    /** Those that can only waterbend, which are the last of the candidates, and how many of them may. */
    private final List<Entity> benders = new ArrayList<>(0);

    private long mostBenders;

    /** Takes what other costs have tapped or moved. */
    Helpers(Board board, Play play, List<Cost> costs, Collection<Entity> taken) {
        this.play = play;
        if (has("convoke") || has("improvise")) {
            board.permanents().stream()
                    .filter(permanent -> permanent.controller() == play.player() && !permanent.tapped())
                    .filter(permanent -> convokes(permanent) || (has("improvise") && permanent.is(CardType.ARTIFACT)))
                    .forEach(candidates::add);
        }
        if (has("delve")) {
            play.player().pile(Zone.GRAVEYARD).all().stream()
                    .filter(card -> card != play.object())
                    .forEach(candidates::add);
        }
        for (Cost cost : costs) {
            mostBenders += cost instanceof Cost.Waterbend bend
                    ? Price.of(bend.symbols(), play.announcedX()).generic()
                    : 0;
        }
        if (mostBenders > 0) {
            board.permanents().stream()
                    .filter(permanent -> permanent.controller() == play.player()
                            && !permanent.tapped()
                            && (permanent.creature() || permanent.is(CardType.ARTIFACT)))
                    .filter(permanent -> !candidates.contains(permanent)
                            && !taken.contains(permanent)
                            && !(play.taps() && permanent == play.object()))
                    .forEach(benders::add);
        }
        taken.forEach(candidates::remove);
        candidates.addAll(benders);
    }

    private boolean has(String keyword) {
        return play.entry != null && play.entry.spell() && play.entry.has(keyword);
    }

    boolean convokes(Entity helper) {
        return has("convoke") && helper instanceof Permanent permanent && permanent.creature();
    }

    List<Tender.Fund> all() {
        return funds(candidates.subList(0, candidates.size() - (int) Math.max(0, benders.size() - mostBenders)));
    }

    List<Tender.Fund> funds(List<Entity> helpers) {
        return helpers.stream()
                .map(helper -> new Tender.Fund(
                        convokes(helper)
                                ? helper.characteristics().colors().stream()
                                        .map(Color::name)
                                        .toList()
                                : List.of(),
                        false,
                        1))
                .toList();
    }

    /** Asks only if the player waterbends or announced the keyword, or the pool alone will not do. With null, mana counts as paid. */
    List<Entity> choose(Session session, Price price, @Nullable ManaPayment payment) {
        boolean announced = play.ways.stream().anyMatch(way -> KEYWORDS.contains(way.keyword()));
        boolean due = announced
                || !benders.isEmpty()
                || (payment != null && !payment.lacking(List.of()).free());
        if (candidates.isEmpty() || !due) {
            return List.of();
        }
        List<Long> uses = payment == null ? null : payment.fewestHelpers(all());
        List<Entity> fewest = uses == null
                ? List.of()
                : IntStream.range(0, uses.size())
                        .filter(i -> uses.get(i) > 0)
                        .mapToObj(candidates::get)
                        .toList();
        Tender.Fund anyMana = new Tender.Fund(Mana.TYPES, true, price.size());
        return session.ask(PickAmong.fitting(
                play.player(),
                "to help pay " + price,
                candidates,
                fewest,
                some -> some.stream().filter(benders::contains).count() <= mostBenders
                        && (payment == null
                                ? Tender.of(price, Build.join(funds(some), List.of(anyMana)), 0, some.size()) != null
                                : payment.with(funds(some)) != null)));
    }

    ProposedEvent payment(Entity helper) {
        return helper instanceof Permanent
                ? ProposedEvent.of(EventKind.TAP, helper)
                        .citing(benders.contains(helper) ? "701.67a" : convokes(helper) ? "702.51a" : "702.126a")
                : ProposedEvent.move((GameObject) helper, Zone.EXILE).citing("702.66a");
    }
}

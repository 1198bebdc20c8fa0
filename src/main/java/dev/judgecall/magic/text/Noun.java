package dev.judgecall.magic.text;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A noun with its adjectives and relative clauses, before any "a", "each" or "target".
 *
 * @param terms its alternatives: "artifact or enchantment" has two
 */
record Noun(List<Term> terms, boolean plural) {
    /** The word that says where a term's objects are. Without one they are permanents (109.2). */
    enum Head {
        NONE,
        PERMANENT,
        CARD,
        SPELL,
        SOURCE,
        PLAYER
    }

    /**
     * One alternative.
     *
     * @param players who it is, if its head is {@code PLAYER}
     */
    record Term(
            Head head,
            Filter adjectives,
            Filter nouns,
            @Nullable Zone zone,
            Subject players,
            boolean plural) {
        static Term of(Head head, Filter noun, boolean plural) {
            return new Term(head, Quality.ANYTHING, noun, null, Ref.ANY, plural);
        }

        Term with(Filter adjective) {
            return new Term(head, Build.all(adjectives, adjective), nouns, zone, players, plural);
        }

        Term in(@Nullable Zone place) {
            return new Term(head, adjectives, nouns, place, players, plural);
        }

        Term headed(Head word, Filter noun) {
            return new Term(word, adjectives, Build.all(nouns, noun), zone, players, plural);
        }

        Filter filter() {
            return Build.all(nouns, adjectives);
        }

        @Nullable
        Zone place() {
            return switch (head) {
                case NONE, PERMANENT -> zone == null ? Zone.BATTLEFIELD : zone;
                case SPELL -> Zone.STACK;
                default -> zone;
            };
        }
    }

    boolean players() {
        return terms.stream().allMatch(term -> term.head() == Head.PLAYER);
    }

    boolean objects() {
        return terms.stream().noneMatch(term -> term.head() == Head.PLAYER);
    }

    /** Returns whether the words say where to look for it, as "a card" alone does not. */
    boolean located() {
        return terms.stream().allMatch(term -> term.head() == Head.PLAYER || term.place() != null);
    }

    Noun map(UnaryOperator<Term> change) {
        return new Noun(
                terms.stream()
                        .map(term -> term.head() == Head.PLAYER ? term : change.apply(term))
                        .toList(),
                plural);
    }

    Noun with(Filter adjective) {
        return map(term -> term.with(adjective));
    }

    Filter filter() {
        NotUnderstood.require(objects());
        return Build.anyOf(terms.stream().map(Term::filter).toList());
    }

    Subject subject() {
        List<Subject> parts = new ArrayList<>();
        Map<Optional<Zone>, List<Filter>> byZone = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term.head() == Head.PLAYER) {
                parts.add(term.players());
            } else {
                byZone.computeIfAbsent(Optional.ofNullable(term.place()), zone -> new ArrayList<>())
                        .add(term.filter());
            }
        }
        byZone.forEach((zone, filters) -> parts.add(new Subject.Each(zone.orElse(null), Build.anyOf(filters))));
        return Build.union(parts);
    }

    Scope.Sort sort(boolean several) {
        if (players()) {
            return several ? Scope.Sort.PLAYERS : Scope.Sort.PLAYER;
        }
        if (several) {
            return Scope.Sort.OBJECTS;
        }
        return objects() ? Scope.Sort.OBJECT : Scope.Sort.EITHER;
    }
}

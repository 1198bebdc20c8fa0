package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.NotUnderstood;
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
public record Noun(List<Term> terms, boolean plural) {
    /** The word that says where a term's objects are. Without one they are permanents (109.2). */
    public enum Head {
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
    public record Term(
            Head head,
            Filter adjectives,
            Filter nouns,
            @Nullable Zone zone,
            Subject players,
            boolean plural) {
        public static Term of(Head head, Filter noun, boolean plural) {
            return new Term(head, Quality.ANYTHING, noun, null, Ref.ANY, plural);
        }

        public Term with(Filter adjective) {
            return new Term(head, Build.all(adjectives, adjective), nouns, zone, players, plural);
        }

        public Term in(@Nullable Zone place) {
            return new Term(head, adjectives, nouns, place, players, plural);
        }

        public Term headed(Head word, Filter noun) {
            return new Term(word, adjectives, Build.all(nouns, noun), zone, players, plural);
        }

        public Filter filter() {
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

    public boolean players() {
        return terms.stream().allMatch(term -> term.head() == Head.PLAYER);
    }

    public boolean objects() {
        return terms.stream().noneMatch(term -> term.head() == Head.PLAYER);
    }

    /** Returns whether the words say where to look for it, as "a card" alone does not. */
    public boolean located() {
        return terms.stream().allMatch(term -> term.head() == Head.PLAYER || term.place() != null);
    }

    public Noun map(UnaryOperator<Term> change) {
        return new Noun(
                terms.stream()
                        .map(term -> term.head() == Head.PLAYER ? term : change.apply(term))
                        .toList(),
                plural);
    }

    public Noun with(Filter adjective) {
        return map(term -> term.with(adjective));
    }

    public Filter filter() {
        NotUnderstood.require(objects());
        return Build.anyOf(terms.stream().map(Term::filter).toList());
    }

    public Subject subject() {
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

    public Sort sort(boolean several) {
        return terms.stream()
                .map(term -> term.head() == Head.PLAYER ? Sort.PLAYER : Sort.of(term.place(), term.filter()))
                .reduce(Sort::or)
                .orElseThrow()
                .several(several);
    }
}

package dev.judgecall.kernel.house;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.Band;
import dev.judgecall.kernel.HouseRule;
import dev.judgecall.kernel.fault.HouseFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.AttributeDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsError;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;

/** One file of house rules: parsed, moved into a package of its own, and held to what a state check may be. */
final class HouseFile {
    private static final String CATEGORY = "category";
    private static final String SWITCH_OFF = "switchOff";
    private static final Pattern PACKAGE_LINE =
            Pattern.compile("\\A(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+(package[ \\t]+[\\w.]+[ \\t]*;?)");
    private static final Pattern ANNOTATION_ITEM = Pattern.compile("\"([^\"]*)\"|[^\\s\",{}][^\",{}]*");
    private static final Pattern PARSER_PREFIX = Pattern.compile("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ");
    /** Any other attribute would keep a rule from firing in the check that it belongs to. */
    private static final Set<String> HARMLESS = Set.of("salience", "no-loop", "enabled", "dialect");

    final String name;
    final String packageName;
    /** What is compiled. Its lines are those of the user's text. */
    final String text;

    final List<RuleDescr> rules;
    private final List<AttributeDescr> sharedAttributes;

    /** Throws a {@link HouseFault} if the syntax is wrong. */
    HouseFile(HouseRules.Source source, int number, List<String> imports) {
        name = source.name();
        packageName = "house.file" + number;
        String head = "package " + packageName + "; "
                + imports.stream().map(type -> "import " + type + "; ").collect(Collectors.joining());
        String typed = source.text().replaceAll("\r\n?", "\n") + "\n";
        Matcher stated = PACKAGE_LINE.matcher(typed);
        text = stated.lookingAt()
                ? typed.substring(0, stated.start(1)) + head + typed.substring(stated.end(1))
                : head + typed;
        PackageDescr parsed = parse();
        rules = parsed.getRules();
        sharedAttributes = parsed.getAttributes();
    }

    private PackageDescr parse() {
        DrlParser parser = new DrlParser();
        try {
            PackageDescr parsed = parser.parse(false, text);
            HouseFault.throwIfAny(parser.getErrors().stream()
                    .limit(1)
                    .map(this::syntaxProblem)
                    .toList());
            return parsed;
        } catch (DroolsParserException unreadable) {
            throw new HouseFault(
                    List.of(new HouseFault.Problem(name, 0, "is not DRL: " + unreadable.getMessage())), unreadable);
        }
    }

    private HouseFault.Problem syntaxProblem(DroolsError error) {
        int last = (int) text.stripTrailing().lines().count();
        int line = error.getLines().length == 0 ? 0 : error.getLines()[0];
        return new HouseFault.Problem(
                name,
                line > 0 ? Math.min(line, last) : last,
                PARSER_PREFIX
                                .matcher(error.getMessage().lines().findFirst().orElse(""))
                                .replaceFirst("") + "; a rule is written: rule \"name\" when … then … end");
    }

    HouseRule place(RuleDescr rule) {
        return new HouseRule(rule.getName(), name, rule.getLine());
    }

    static @Nullable String category(RuleDescr rule) {
        return items(rule, CATEGORY).stream().findFirst().orElse(null);
    }

    static List<String> switchedOff(RuleDescr rule) {
        return items(rule, SWITCH_OFF);
    }

    private static List<String> items(RuleDescr rule, String annotation) {
        AnnotationDescr stated = rule.getAnnotation(annotation);
        Object value = stated == null ? null : stated.getValue();
        return ANNOTATION_ITEM
                .matcher(
                        value instanceof Object[] several
                                ? Stream.of(several).map(String::valueOf).collect(Collectors.joining(","))
                                : Objects.toString(value, ""))
                .results()
                .map(item -> (item.group(1) == null ? item.group() : item.group(1)).strip())
                .toList();
    }

    /** Returns what would make the rule do something other than its author meant, each as the rest of a sentence. */
    List<String> slips(RuleDescr rule, List<String> categories) {
        List<String> slips = new ArrayList<>();
        String category = category(rule);
        if (category != null && !categories.contains(category)) {
            slips.add("has the unknown category \"" + category + "\"; use one of " + String.join(", ", categories));
        }
        for (String annotation : rule.getAnnotationNames()) {
            String meant = Names.nearest(annotation, List.of(CATEGORY, SWITCH_OFF));
            if (meant != null && !meant.equals(annotation)) {
                slips.add("has @" + annotation + "; did you mean @" + meant + "?");
            } else if (meant != null && items(rule, meant).isEmpty()) {
                slips.add("has @" + annotation + " with nothing in it; write @" + annotation + "(\"…\")");
            }
        }
        Stream.concat(sharedAttributes.stream(), rule.getAttributes().values().stream())
                .flatMap(attribute -> Stream.ofNullable(slip(attribute)))
                .distinct()
                .forEach(slips::add);
        String consequence = String.valueOf(rule.getConsequence()).replaceAll("//.*", "");
        if (consequence.contains("Finding.") && !consequence.matches("(?s).*\\binsert\\s*\\(.*")) {
            slips.add("makes a finding and drops it; write insert( Finding.… );");
        }
        return slips;
    }

    private static @Nullable String slip(AttributeDescr attribute) {
        if (!HARMLESS.contains(attribute.getName())) {
            return "has " + attribute.getName() + ", which a state check cannot have; remove it";
        }
        String value = String.valueOf(attribute.getValue()).replaceAll("[\\s()]", "");
        boolean inBand = value.matches("\\d{4}") && Band.of(Integer.parseInt(value)) == Band.DETECT;
        return attribute.getName().equals("salience") && !inBand
                ? "is a state check, so its salience comes from its @category; remove the salience"
                : null;
    }

    /** Returns the text with blanks in place of every rule but that one, to find out which rule an error is in. */
    String withOnly(@Nullable RuleDescr kept) {
        char[] letters = text.toCharArray();
        for (RuleDescr rule : rules) {
            if (kept == null
                    || !(rule.getName().equals(kept.getName()) || rule.getName().equals(kept.getParentName()))) {
                for (int i = rule.getStartCharacter(); i < Math.min(rule.getEndCharacter(), letters.length); i++) {
                    letters[i] = letters[i] == '\n' ? '\n' : ' ';
                }
            }
        }
        return new String(letters);
    }
}

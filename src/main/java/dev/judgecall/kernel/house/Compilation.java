package dev.judgecall.kernel.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;
import org.kie.api.definition.KiePackage;

/** What Drools made of one text: its packages, or else its errors. */
record Compilation(List<KiePackage> packages, List<Complaint> errors) {
    private static final String SOURCE_FOLLOWS = "Java source of ";

    /**
     * One error.
     *
     * @param java the line of generated Java that it is about, or empty
     */
    record Complaint(String text, String java) {}

    static Compilation of(String packageName, String drl) {
        KieServices services = KieServices.get();
        ClassLoader loader = Compilation.class.getClassLoader();
        ReleaseId id = services.newReleaseId("dev.judgecall", "house-" + UUID.randomUUID(), "1");
        KieFileSystem files = services.newKieFileSystem()
                .generateAndWritePomXML(id)
                .write("src/main/resources/" + packageName.replace('.', '/') + "/rules.drl", drl);
        try {
            KieBuilder builder = services.newKieBuilder(files, loader).buildAll(ExecutableModelProject.class);
            List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
            if (!errors.isEmpty()) {
                return new Compilation(List.of(), complaints(errors));
            }
            return new Compilation(
                    services.newKieContainer(id, loader).getKieBase().getKiePackages().stream()
                            .filter(pack -> pack.getName().equals(packageName))
                            .toList(),
                    List.of());
        } catch (RuntimeException | StackOverflowError crash) {
            // The code generator throws on some faults that it should report.
            return new Compilation(
                    List.of(),
                    List.of(new Complaint(brief(Objects.toString(crash.getMessage(), crash.toString())), "")));
        } finally {
            services.getRepository().removeKieModule(id);
        }
    }

    private static List<Complaint> complaints(List<Message> errors) {
        Map<String, List<String>> sources = new HashMap<>();
        errors.stream()
                .filter(error -> error.getText().startsWith(SOURCE_FOLLOWS))
                .forEach(source ->
                        sources.put(source.getPath(), source.getText().lines().toList()));
        List<Complaint> complaints = new ArrayList<>();
        for (Message error : errors) {
            if (!error.getText().startsWith(SOURCE_FOLLOWS)) {
                List<String> source = sources.getOrDefault(error.getPath(), List.of());
                boolean shown = error.getLine() > 0 && error.getLine() < source.size();
                complaints.add(new Complaint(brief(error.getText()), shown ? source.get(error.getLine()) : ""));
            }
        }
        return complaints;
    }

    /** Drops the stack traces and the lists of tokens that some messages carry. */
    private static String brief(String message) {
        return message.strip()
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst(", expected one of .*", "")
                .replaceFirst(":$", "");
    }
}

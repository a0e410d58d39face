package nerode.submissions;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.assignment.Problem;
import nerode.intake.Upload;
import nerode.text.Text;

/**
 * Without an LMS, names alone say who is who, so one student may look like two, and two like one.
 */
final class Identities {
  /** All that is known under one id. */
  private static final class Person {
    final String id;
    final Map<Integer, List<Claim>> bySource = new TreeMap<>();
    final List<String> sources = new ArrayList<>();
    final Set<String> doubts = new LinkedHashSet<>();

    Person(String id) {
      this.id = id;
    }

    /** Of a download that was given twice, only the first. */
    List<List<Claim>> distinctSources() {
      List<List<Claim>> kept = new ArrayList<>();
      for (List<Claim> claims : bySource.values()) {
        if (kept.stream().noneMatch(other -> Entry.same(filesOf(other), filesOf(claims)))) {
          kept.add(claims);
        }
      }
      return kept;
    }

    List<Claim> claims() {
      return bySource.values().stream().flatMap(List::stream).toList();
    }

    List<Entry> files() {
      return filesOf(claims());
    }

    static List<Entry> filesOf(List<Claim> claims) {
      return claims.stream().map(Claim::file).toList();
    }
  }

  private static final Pattern COPY = Pattern.compile(".+[ _-]\\(?\\d\\)?");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private final Naming naming;

  /** By id in composed form, since macOS takes accented letters apart. */
  private final Map<String, Person> people = new TreeMap<>();

  private final Map<String, List<Person>> byKey = new HashMap<>();
  private final Map<String, List<Person>> namesakes = new HashMap<>();
  private final Map<String, Optional<String>> signers = new HashMap<>();

  /** For each name before a problem in a file's name, whose files have it. */
  private final Map<String, Set<Person>> signed = new HashMap<>();

  Identities(Naming naming) {
    this.naming = naming;
  }

  /** A student who may have no files. */
  void add(String id) {
    people.computeIfAbsent(Unpacker.composed(id), key -> enrol(id));
  }

  /** {@code source} counts the downloads. */
  void add(Claim claim, int source, String sourceName) {
    add(claim.student());
    Person person = requireNonNull(people.get(Unpacker.composed(claim.student())));
    if (!person.bySource.containsKey(source)) {
      person.sources.add(sourceName);
    }
    person.bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(claim);
    signer(claim.file())
        .ifPresent(name -> signed.computeIfAbsent(name, key -> new HashSet<>()).add(person));
  }

  private Person enrol(String id) {
    Person person = new Person(id);
    byKey.computeIfAbsent(Naming.key(id), key -> new ArrayList<>()).add(person);
    return person;
  }

  List<Student> students() {
    long numbered = people.keySet().stream().filter(Identities::endsLikeCopy).count();
    for (Person person : people.values()) {
      person.claims().stream()
          .map(Claim::doubt)
          .filter(doubt -> !doubt.isEmpty())
          .findFirst()
          .ifPresent(person.doubts::add);
      findSeveralSources(person);
      findSeveralNames(person);
      findTwins(person, 2 * numbered <= people.size());
      findOthersFiles(person);
      findSeveralFolders(person);
      findSeveralSigners(person);
    }
    return people.values().stream()
        .map(
            person ->
                new Student(
                        person.id,
                        person.id,
                        person.distinctSources().stream()
                            .flatMap(claims -> Person.filesOf(claims).stream())
                            .toList())
                    .flagging(List.copyOf(person.doubts)))
        .toList();
  }

  private static boolean endsLikeCopy(String id) {
    return COPY.matcher(id).matches();
  }

  private static void findSeveralSources(Person person) {
    if (person.distinctSources().size() > 1) {
      person.doubts.add(
          "This id is in several of the submissions given ("
              + Text.some(person.sources)
              + "). Their files were graded as one student's, but may be of different people.");
    }
  }

  /** As with jo_q1_doe and jo_q2_roe, or jo.zip and "jo (1).zip". */
  private static void findSeveralNames(Person person) {
    Map<String, String> examples = new LinkedHashMap<>();
    person.claims().stream()
        .filter(claim -> !claim.file().isBackup())
        .forEach(claim -> examples.putIfAbsent(claim.rest(), claim.file().path()));
    if (examples.size() > 1) {
      person.doubts.add(
          "The files are named differently ("
              + Text.some(List.copyOf(examples.values()))
              + "), so they may be of several students. They were graded as one's.");
    }
  }

  /**
   * Ada and ada, or ada and ada_final. If no problem is answered by both, also ada and ada_x, x_ada
   * or adä, and jo_doe and doe_jo.
   */
  private void findTwins(Person person, boolean numbersAreCopies) {
    String id = person.id;
    like(id).stream()
        .filter(twin -> !twin.equals(person))
        .findFirst()
        .ifPresent(twin -> flagSame(person, twin));
    for (int at = 1; at < id.length() - 1; at++) {
      if (!Naming.isSeparator(id, at)) {
        continue;
      }
      String rest = id.substring(at + 1);
      for (Person shorter : like(id.substring(0, at))) {
        boolean version =
            Naming.isVersion(rest) || (numbersAreCopies && rest.length() <= 3 && endsLikeCopy(id));
        if (version || complement(person, shorter)) {
          flagSame(person, shorter);
        }
      }
      Stream.of(rest, rest + id.substring(0, at))
          .flatMap(name -> like(name).stream())
          .filter(other -> complement(person, other))
          .forEach(other -> flagSame(person, other));
    }
    like(ACCENT.matcher(Normalizer.normalize(id, Normalizer.Form.NFD)).replaceAll("")).stream()
        .filter(plain -> complement(person, plain))
        .forEach(plain -> flagSame(person, plain));
  }

  private static void flagSame(Person one, Person other) {
    if (!one.equals(other)) {
      one.doubts.add("This may be the same student as " + other.id + ".");
      other.doubts.add("This may be the same student as " + one.id + ".");
    }
  }

  /** Whether each of two has answered only problems that the other has not. */
  private boolean complement(Person one, Person other) {
    return !one.equals(other) && Collections.disjoint(answered(one), answered(other));
  }

  /** As with q1/late/ada.jff, where "late" passes for a student. */
  private void findOthersFiles(Person person) {
    for (Entry file : person.files()) {
      String name = Upload.name(file.label());
      for (Person other : namesakes.computeIfAbsent(name, this::studentsNamedLike)) {
        if (!Naming.key(other.id).equals(Naming.key(person.id))) {
          String reason =
              file.path()
                  + " was taken as "
                  + person.id
                  + "'s, but is named like the student "
                  + other.id
                  + ".";
          person.doubts.add(reason);
          other.doubts.add(reason);
        }
      }
    }
  }

  private List<Person> studentsNamedLike(String fileName) {
    String stem = Naming.stem(fileName);
    List<Person> named = like(stem);
    if (!naming.problems.inFileName(fileName).isEmpty()) {
      named =
          naming.cuts(stem).stream()
              .filter(Cut::isStrong)
              .flatMap(cut -> Stream.of(cut.head(), cut.tail()))
              .filter(part -> !Naming.isNoName(part))
              .flatMap(part -> like(part).stream())
              .toList();
    }
    return named.stream().limit(1).toList();
  }

  /** As with a section's folder, which holds one for each of its students. */
  private void findSeveralFolders(Person person) {
    Set<String> places = new TreeSet<>();
    Set<String> owners = new TreeSet<>();
    boolean allInFolders = true;
    for (Entry file : person.files()) {
      List<String> parts = Text.split(file.label(), '/');
      Optional<String> place =
          parts.subList(0, parts.size() - 1).stream()
              .filter(folder -> naming.problems.inFileName(folder).isEmpty())
              .findFirst();
      place.ifPresent(places::add);
      allInFolders &= place.isPresent();
      if (file.isNamedZip() && naming.problems.ofPath(file.label()).isEmpty()) {
        owners.add(Naming.stem(file.name()));
      }
    }
    Set<String> several = allInFolders && places.size() > 1 ? places : owners;
    if (several.size() > 1) {
      person.doubts.add(
          "The files lie in several folders or zips ("
              + Text.some(List.copyOf(several))
              + "), and were graded as one student's. If each is a student, give the folder above"
              + " them as SUBMISSIONS.");
    }
  }

  /** As with late/cy_q1.jff and late/dee_q2.jff, where "late" passes for a student. */
  private void findSeveralSigners(Person person) {
    List<String> names =
        person.files().stream()
            .flatMap(file -> signer(file).stream())
            .distinct()
            .filter(name -> signed.getOrDefault(name, Set.of()).size() == 1)
            .toList();
    boolean unlike =
        names.stream()
            .anyMatch(
                name ->
                    !name.regionMatches(0, names.get(0), 0, 2)
                        && !name.contains(names.get(0))
                        && !names.get(0).contains(name));
    if (unlike && names.stream().noneMatch(name -> name.contains(Naming.key(person.id)))) {
      person.doubts.add(
          "The files start with different names ("
              + Text.some(names)
              + "), so they may be of several students. They were graded as one's.");
    }
  }

  private Optional<String> signer(Entry file) {
    return signers.computeIfAbsent(
        Upload.name(file.label()),
        name ->
            naming.cuts(Naming.stem(name)).stream()
                .filter(Cut::isStrong)
                .map(Cut::head)
                .filter(head -> !Naming.isNoName(head))
                .map(Naming::key)
                .findFirst());
  }

  /** The students whose id is a name, but for case and punctuation. */
  private List<Person> like(String name) {
    String key = Naming.key(name);
    return key.isEmpty() ? List.of() : byKey.getOrDefault(key, List.of());
  }

  /** The ids of the problems that files are named after; a file named after none may answer any. */
  private Set<String> answered(Person person) {
    Set<String> ids = new HashSet<>();
    for (Entry file : person.files()) {
      List<Problem> named = naming.problems.ofPath(file.label());
      (named.isEmpty() ? naming.problems.all() : named).forEach(problem -> ids.add(problem.id()));
    }
    return ids;
  }
}

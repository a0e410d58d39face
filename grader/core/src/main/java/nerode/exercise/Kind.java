package nerode.exercise;

import java.util.List;
import nerode.text.UnreadableException;
import nerode.yaml.Option;

/** A kind of answer. Each lives in a folder of this package, and is named in one list. */
public interface Kind {
  /** As written after {@code answer:}. */
  String key();

  /** The keys that only a problem of this kind may have. */
  List<Option> options();

  /** Reads those keys, and checks that the problem suits the kind. */
  Exercise<?> read(Context context) throws UnreadableException;
}

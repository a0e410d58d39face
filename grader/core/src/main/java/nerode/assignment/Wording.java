package nerode.assignment;

/**
 * What an instructor wrote for a problem; each is empty if nothing was.
 *
 * @param solution a model answer as a student would write it
 */
public record Wording(String title, String prompt, String hint, String solution) {}

package cli

import (
	"bytes"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/model/tomlfile"
	"allot/ui/internal/choice"
	"allot/ui/internal/safefile"
)

// movesShown is how many moves publish lists; an export has them all.
const movesShown = 20

func newPublishCommand() *cobra.Command {
	var k picker
	cmd := &cobra.Command{
		Use:   "publish FILE",
		Short: "Record an assignment as what people have been told",
		Long: `Save an assignment in FILE as the decision, and as what people have been told.
From then on, every option says how many would have to move. Nothing is sent.

The flags pick the assignment as they do for export. A decision or publication
that is replaced stays in FILE as a bookmark.`,
		Example: `  allot examples exams > exams.toml
  allot publish exams.toml --pick min-g3
  allot publish exams.toml --moves upward`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeScenario(),
		RunE:              func(cmd *cobra.Command, args []string) error { return publish(cmd, &k, args[0]) },
	}
	cmd.Flags().SortFlags = false
	k.addFlags(cmd)
	return cmd
}

// publication is a file's work before and after publishing.
type publication struct {
	picked
	before, after tomlfile.Work
}

func publish(cmd *cobra.Command, k *picker, name string) error {
	if _, isExample := builtIn(name); isExample {
		return fmt.Errorf("%s is a built-in example, which cannot be written to; make a copy with: allot examples %[1]s > %[1]s.toml", name)
	}
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	chosen, err := k.choose(cmd, name, file, false)
	if err != nil {
		return err
	}
	p := publication{picked: chosen, before: file.Work()}
	if err := p.record(time.Now()); err != nil {
		return fmt.Errorf("nothing was published, because the assignment breaks a rule: %w", err)
	}
	if err := save(name, file, p.after); err != nil {
		return err
	}
	return p.print(newPage(cmd.OutOrStdout()))
}

func (p *publication) record(today time.Time) error {
	decision, err := p.problem.Decide(p.outcome.Assignment, p.threshold, p.partial)
	if err != nil {
		return err
	}
	if p.standing != nil {
		decision.Seed = p.standing.Decision.Seed // it was drawn then, whatever the seed is now
	}
	p.after = p.before
	p.after.Decision = decision
	if p.before.Published == nil || p.news() != "" {
		p.after.Published = decision.Publication(today)
	}
	p.after = p.after.Keeping(p.before, today)
	return nil
}

// save refuses a file that has changed during the search, which may have been long.
func save(path string, file *tomlfile.File, work tomlfile.Work) error {
	data, err := file.RewriteWork(work)
	if err != nil {
		return err
	}
	if now, err := os.ReadFile(path); err != nil || !bytes.Equal(now, file.Source()) {
		return fmt.Errorf("%s has changed since it was read, so nothing was published; run the command again", path)
	}
	return writeBytes(path, true, data)
}

func writeBytes(path string, replace bool, data []byte) error {
	defer safefile.AbandonOnSignal()()
	return safefile.WriteBytes(path, replace, data)
}

func (p *publication) print(out *page) error {
	out.line("Published %s.", p.picked)
	out.line("%s.", p.book.Headline(p.outcome))
	p.printAgainstDecision(out)
	p.printMoves(out)
	p.printKept(out)
	p.printExports(out)
	return out.Flush()
}

// printAgainstDecision speaks only of a decision that was not also what is published.
func (p *publication) printAgainstDecision(out *page) {
	old, told := p.before.Decision, p.before.Published
	if old == nil || told != nil && reflect.DeepEqual(old.Assignment, told.Assignment) {
		return
	}
	if c := choice.Compare(p.problem, p.outcome.Assignment, old.Assignment); len(c.Moves) > 0 {
		out.line("Compared with the decision that was saved, %s.", p.book.Comparison(c))
	}
}

func (p *publication) printMoves(out *page) {
	c := choice.SincePublished(p.problem, p.outcome.Assignment)
	switch {
	case c == nil:
		return
	case len(c.Moves) == 0:
		out.line("It is the same as what was published before.")
		return
	}
	out.blank()
	out.line("%s", p.news())
	for _, m := range c.Moves[:min(len(c.Moves), movesShown)] {
		out.item("  - ", m.Task.Label()+" "+p.book.Move(m))
	}
	if len(c.Moves) > movesShown {
		out.item("  - ", fmt.Sprintf("and %d more", len(c.Moves)-movesShown))
	}
}

func (p *publication) printKept(out *page) {
	for i, b := range p.after.Bookmarks {
		if slices.ContainsFunc(p.before.Bookmarks, func(old model.Bookmark) bool { return reflect.DeepEqual(old, b) }) {
			continue
		}
		out.blank()
		out.line("What this replaces stays in the file as bookmark %d, “%s”.", i+1, b.Name)
		if choice.Recall(p.problem.WithMoveRule(""), &b.Decision).Holds() {
			out.line("To go back to it:")
			out.command("allot publish", shellWord(p.name), "--bookmark", strconv.Itoa(i+1))
		}
	}
}

func (p *publication) printExports(out *page) {
	out.blank()
	if p.news() != "" {
		out.line("For the list of whom to tell:")
		out.command("allot export", shellWord(p.name), "--format moves", sinceForerunner(p.after.Bookmarks), "-o moves.csv")
	}
	out.line("For a letter to each:")
	out.command("allot export", shellWord(p.name), "--format letters -o letters.csv")
}

// sinceForerunner is the flag that compares with the publication before the present one, if there was one.
func sinceForerunner(bookmarks []model.Bookmark) string {
	earlier := choice.Forerunner(bookmarks)
	for i := range bookmarks {
		if &bookmarks[i] == earlier {
			return "--since " + strconv.Itoa(i+1)
		}
	}
	return ""
}

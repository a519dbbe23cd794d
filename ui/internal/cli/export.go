package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"allot/model/tomlfile"
	"allot/ui/internal/report"
	"allot/ui/internal/report/letter"
	"allot/ui/internal/safefile"
	"allot/ui/internal/text"
)

// standardOutput is the name that -o takes for it.
const standardOutput = "-"

type exportOptions struct {
	picker
	out          string
	format       report.Format
	force        bool
	moodleCourse string
	template     string
	since        string
}

func newExportCommand() *cobra.Command {
	var o exportOptions
	cmd := &cobra.Command{
		Use:   "export FILE -o OUT",
		Short: "Write an assignment as a table, a workbook, a report, letters and more",
		Long: `Write an assignment. The end of OUT tells the format: .csv, .xlsx, .html, .json,
or .moodle.csv for Moodle's user upload. --format moves lists whom to tell of a
change, and --format letters has a message for each person, for mail merge.
.lp is the model itself, for any MILP solver, and takes no search.

Unless a flag picks an option, this is the saved decision while it holds. Else it
is the cheapest option with the fewest moves if something is published, and the
balanced option if not.`,
		Example: `  allot export paper-compromise -o result.csv
  allot export exams --pick min-g3 -o committee.html
  allot export seminars --partial -o result.xlsx
  allot export seminars --partial --format letters -o letters.csv`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeScenario(),
		RunE:              func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&o.out, "output", "o", "", "write to the file `OUT`, or to standard output if it is -")
	addWordFlag(cmd, &o.format, "format", "instead of by name", report.Formats...)
	cmd.Flags().BoolVar(&o.force, "force", false, "replace OUT if it exists")
	o.addFlags(cmd)
	cmd.Flags().StringVar(&o.moodleCourse, "moodle-course", "", "for Moodle, make the units groups of the course `NAME`")
	completeFlag(cmd, "moodle-course")
	cmd.Flags().StringVar(&o.template, "template", "", "for letters, take the wording from `FILE`; see: allot template")
	cmd.Flags().StringVar(&o.since, "since", "", "list the moves since the bookmark with this `NAME` or number, not since what is published")
	completeFlag(cmd, "since")
	return cmd
}

func (o *exportOptions) run(cmd *cobra.Command, name string) error {
	if err := o.resolveFormat(); err != nil {
		return err
	}
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	document, err := o.prepare(name, file)
	if err != nil {
		return err
	}
	if err := o.checkTarget(cmd, name); err != nil {
		return err
	}
	if o.format == report.LP {
		return o.exportLP(cmd, o.subject(cmd, name, file.Problem))
	}
	chosen, err := o.choose(cmd, name, file, o.format.ShowsFrontier())
	if err != nil {
		return err
	}
	document = chosen.into(document)
	if err := o.write(cmd, func(w io.Writer) error { return document.Write(w, o.format) }); err != nil {
		return err
	}
	if o.out != standardOutput {
		notify(cmd, "Wrote %s with %s.", o.out, chosen)
	}
	o.remark(cmd, chosen, document)
	return nil
}

// prepare reads what the document needs beside the assignment, so that a mistake
// in it shows before the search.
func (o *exportOptions) prepare(name string, file *tomlfile.File) (document report.Report, err error) {
	document = report.Report{MoodleCourse: o.moodleCourse, Bookmarks: file.Bookmarks}
	if err := o.format.Applies(file.Problem); err != nil {
		return document, fmt.Errorf("%s: %w; first record what people were told, with: allot publish %s", name, err, shellWord(name))
	}
	if o.since != "" {
		if document.Since, err = findBookmark(file.Bookmarks, o.since); err != nil {
			return document, fmt.Errorf("%s: %w", name, err)
		}
	}
	if o.template == "" {
		return document, nil
	}
	if document.Letters, err = letter.Load(o.template); err != nil {
		return document, err
	}
	return document, document.Letters.Check(file.Problem)
}

// write sends a document to its target.
func (o *exportOptions) write(cmd *cobra.Command, document func(io.Writer) error) error {
	if o.out == standardOutput {
		return document(cmd.OutOrStdout())
	}
	defer safefile.AbandonOnSignal()()
	err := safefile.Write(o.out, o.force, document)
	if errors.Is(err, fs.ErrExist) {
		return o.refusal()
	}
	return err
}

// remark says what the document leaves her to know.
func (o *exportOptions) remark(cmd *cobra.Command, chosen picked, document report.Report) {
	switch news, since := chosen.news(), sinceForerunner(document.Bookmarks); {
	case o.since != "":
	case news != "":
		notify(cmd, "%s", news)
	case o.format == report.Moves && since != "":
		notify(cmd, "This is what is published, so the list is empty. For the moves since the publication before, add: %s", since)
	case o.format == report.Moves:
		notify(cmd, "This is what is published, so the list is empty.")
	}
	for _, warning := range document.Warnings(o.format) {
		notify(cmd, "%s", warning)
	}
}

func (o *exportOptions) resolveFormat() (err error) {
	switch {
	case o.out == "":
		return misuse("say where to write, as in: -o result.csv")
	case o.format == "" && o.out == standardOutput:
		o.format = report.CSV
	case o.format == "":
		if o.format, err = report.FormatOf(o.out); err != nil {
			return misuse("%v, or use --format", err)
		}
	}
	if o.moodleCourse != "" && o.format != report.Moodle {
		return misuse("--moodle-course is only for Moodle's user upload; add --format moodle")
	}
	if o.template != "" && o.format != report.Letters {
		return misuse("--template is only for letters; add --format letters")
	}
	if o.format == report.LP {
		return o.checkLPFlags()
	}
	return nil
}

// checkTarget refuses before the search what would fail after it.
func (o *exportOptions) checkTarget(cmd *cobra.Command, scenario string) error {
	if o.out == standardOutput {
		if o.format == report.XLSX && isTerminal(cmd.OutOrStdout()) {
			return misuse("a workbook cannot be shown in a terminal; give a file, as in: -o result.xlsx")
		}
		return nil
	}
	target, err := os.Stat(o.out)
	if err != nil {
		if _, err := os.Stat(filepath.Dir(o.out)); errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot write %s: its folder does not exist; create it, or choose another", o.out)
		}
		return nil
	}
	source, err := os.Stat(scenario)
	switch {
	case err == nil && os.SameFile(source, target):
		return fmt.Errorf("%s is the scenario itself, which an export never replaces; choose another name", o.out)
	case o.isTemplate(target):
		return fmt.Errorf("%s is the template, which an export never replaces; choose another name", o.out)
	case target.IsDir():
		return fmt.Errorf("%s is a folder; give the name of a file", o.out)
	case o.force || !target.Mode().IsRegular():
		return nil
	}
	if o.force = confirm(cmd, o.out+" exists. Replace it?"); !o.force {
		return o.refusal()
	}
	return nil
}

func (o *exportOptions) isTemplate(target fs.FileInfo) bool {
	template, err := os.Stat(o.template)
	return err == nil && os.SameFile(template, target)
}

func (o *exportOptions) refusal() error {
	return fmt.Errorf("%s already exists; choose another name, or replace it with --force", o.out)
}

func canAsk(cmd *cobra.Command) bool {
	return isTerminal(cmd.InOrStdin()) && isTerminal(cmd.ErrOrStderr())
}

// confirm asks on a terminal. Without one, the answer is no.
func confirm(cmd *cobra.Command, question string) bool {
	if !canAsk(cmd) {
		return false
	}
	fmt.Fprint(cmd.ErrOrStderr(), text.Clean(question)+" [y/N] ")
	answer, _ := bufio.NewReader(cmd.InOrStdin()).ReadString('\n') // no answer means no
	answer = strings.ToLower(strings.TrimSpace(answer))
	return answer == "y" || answer == "yes"
}

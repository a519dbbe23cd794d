package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/model/tomlfile"
)

func (o *importOptions) merge(cmd *cobra.Command, path string) error {
	if _, isExample := builtIn(o.into); isExample {
		return fmt.Errorf("%s is a built-in example; make it a file first, with: allot examples %[1]s > %[1]s.toml", o.into)
	}
	if o.Title != "" || o.Currency != "" && len(o.ExtraCost) == 0 || len(o.Capacities)+len(o.Extras)+len(o.ExtraCosts)+len(o.Minimums) > 0 || o.SupervisorLimit > 0 {
		return misuse("a merge leaves the title, the capacities and the limits as they are; edit them on the screen, or in the file")
	}
	file, err := loadScenario(cmd, o.into)
	if err != nil {
		return err
	}
	m, err := sheet.Merging{Sheet: path, Options: o.Options, File: file, Folder: filepath.Dir(o.into), Work: file.Work()}.Plan()
	if faults, ok := errors.AsType[sheet.Faults](err); ok {
		return withFlags(faults)
	} else if err != nil {
		return err
	}
	out := newPage(cmd.OutOrStdout())
	printMerge(out, m)
	if doubts := o.doubts(m); len(doubts) > 0 && !o.force {
		refusal := fmt.Errorf("%s is not changed, since %s.\nIf the above is right, add --force", o.into, strings.Join(doubts, "; and "))
		return errors.Join(out.Flush(), refusal)
	}
	if err := o.saveMerge(file, m); err != nil {
		return err
	}
	o.concludeMerge(out, path, m)
	return out.Flush()
}

func (o *importOptions) doubts(m *sheet.Merge) []string {
	if found := m.Unchanged + len(m.Changed) + len(m.Overridden); o.withdrawMissing && len(m.Missing) > max(found, 3) {
		return append(slices.Clip(m.Doubts), fmt.Sprintf("%d would be withdrawn, and only %d stay", len(m.Missing), found))
	}
	return m.Doubts
}

func (o *importOptions) saveMerge(old *tomlfile.File, m *sheet.Merge) error {
	source := m.File.Source()
	if o.withdrawMissing && len(m.Withdrawals) > 0 {
		work := m.File.Work()
		work.Changes = slices.Concat(work.Changes, m.Withdrawals)
		var err error
		if source, err = m.File.RewriteWork(work); err != nil {
			return err
		}
	}
	if bytes.Equal(source, old.Source()) {
		return nil
	}
	if now, err := os.ReadFile(o.into); err == nil && !bytes.Equal(now, old.Source()) {
		return fmt.Errorf("%s has changed while the sheet was read, and is left as it is; merge again", o.into)
	}
	return writeBytes(o.into, true, source)
}

func printMerge(out *page, m *sheet.Merge) {
	printNotes(out, m.Notes)
	for _, section := range m.Sections() {
		out.line("%s (%d):", section.Title, len(section.Entrants))
		for _, e := range section.Entrants {
			out.item("  ", e.String())
		}
		out.blank()
	}
	if len(m.Dropped) > 0 {
		out.line("Changes that no longer apply, and are removed (%d):", len(m.Dropped))
		for _, c := range m.Dropped {
			out.item("  ", m.File.Problem.Describe(c))
		}
		out.blank()
	}
}

func (o *importOptions) concludeMerge(out *page, path string, m *sheet.Merge) {
	missing := "missing"
	if o.withdrawMissing {
		missing = "withdrawn"
	}
	out.line("Merged %s into %s: %d new, %d changed, %d %s, %d as before.",
		filepath.Base(path), o.into, len(m.New)+len(m.Back), len(m.Changed), len(m.Missing), missing, m.Unchanged)
	if len(m.Unwishing) > 0 {
		out.line("To take in those without wishes, merge again with --no-wishes anywhere, or --no-wishes keep.")
	}
	if len(m.Missing) > 0 && !o.withdrawMissing {
		out.line("The missing are still in the scenario. To withdraw them:")
		out.command("allot", "import", shellWord(path), "--into", shellWord(o.into), "--withdraw-missing")
	}
}

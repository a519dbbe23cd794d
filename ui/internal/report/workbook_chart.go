package report

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"allot/ui/internal/choice"
)

// addChart plots the frontier beside its table.
func (s *story) addChart(book *workbook) {
	if len(s.points) < 2 {
		return
	}
	across := "C"
	if s.byMoves() {
		across = "H"
	}
	series := func(name string, first, last, size int, colour string) excelize.ChartSeries {
		cells := func(column string) string {
			return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", frontierSheetName, column, first+2, last+2)
		}
		fill := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
		return excelize.ChartSeries{
			Name: frontierSheetName + "!" + name, Categories: cells(across), Values: cells("D"),
			Fill: fill, Marker: excelize.ChartMarker{Symbol: "circle", Size: size, Fill: fill},
		}
	}
	axis := func(title string) excelize.ChartAxis {
		return excelize.ChartAxis{Title: excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title}}}, Font: excelize.Font{Color: mutedColour}}
	}
	chart := &excelize.Chart{
		Type:       excelize.Scatter,
		Series:     []excelize.ChartSeries{series("$A$1", 0, len(s.points)-1, 5, inkColour)},
		XAxis:      axis(s.acrossLabel()),
		YAxis:      axis(s.costLabel("Cost (G3)")),
		Dimension:  excelize.ChartDimension{Width: 560, Height: 360},
		Format:     excelize.GraphicOptions{PrintObject: new(true)},
		VaryColors: new(false),
	}
	if s.chosen != choice.None {
		chart.Series = append(chart.Series, series("$G$1", s.chosen, s.chosen, 11, accentColour))
	}
	book.try(book.AddChart(frontierSheetName, "J2", chart))
}

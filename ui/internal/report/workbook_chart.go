package report

import (
	"fmt"

	"github.com/xuri/excelize/v2"
)

// addChart plots the frontier beside its table.
func (d *digest) addChart(book *workbook) {
	if len(d.points) < 2 {
		return
	}
	series := func(name string, first, last, size int, colour string) excelize.ChartSeries {
		cells := func(column string) string {
			return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", frontierSheetName, column, first+2, last+2)
		}
		fill := excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
		return excelize.ChartSeries{
			Name: frontierSheetName + "!" + name, Categories: cells("C"), Values: cells("D"),
			Fill: fill, Marker: excelize.ChartMarker{Symbol: "circle", Size: size, Fill: fill},
		}
	}
	axis := func(title string) excelize.ChartAxis {
		return excelize.ChartAxis{Title: excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: title}}}, Font: excelize.Font{Color: mutedColour}}
	}
	chart := &excelize.Chart{
		Type:       excelize.Scatter,
		Series:     []excelize.ChartSeries{series("$A$1", 0, len(d.points)-1, 5, inkColour)},
		XAxis:      axis("Total dissatisfaction (G2)"),
		YAxis:      axis("Cost (G3)"),
		Dimension:  excelize.ChartDimension{Width: 560, Height: 360},
		Format:     excelize.GraphicOptions{PrintObject: new(true)},
		VaryColors: new(false),
	}
	if d.chosen >= 0 {
		chart.Series = append(chart.Series, series("$G$1", d.chosen, d.chosen, 11, accentColour))
	}
	book.try(book.AddChart(frontierSheetName, "I2", chart))
}

package org.equitour.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;

/** Puts the parts of the report in order. */
final class Page {
  private Page() {}

  static void write(Problem problem, Plan plan, OutputStream out) throws IOException {
    Report report = new Report(problem, plan);
    Assets assets = Assets.load(report.mapped());
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    Html html = new Html(text);

    html.raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.single("meta", "charset", "utf-8");
    html.single(
        "meta", "http-equiv", "Content-Security-Policy", "content", assets.securityPolicy());
    html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.single("link", "rel", "icon", "href", "data:,");
    html.element("title", Headline.title(report) + ": " + Headline.size(report));
    html.open("style").raw(assets.style()).close().close();

    html.open("body").open("main").open("div", "id", "overview");
    Headline.write(report, html);
    html.open("div", "class", "columns");
    if (report.mapped()) {
      html.raw(Assets.read("map.html"));
    }
    html.open("div", "id", "side");
    RouteTable.write(report, html);
    ProgressChart.write(report, html);
    html.close().close();
    RunFacts.write(report, html);
    html.close();
    Sheets.write(report, html);
    html.close();

    html.open("script", "type", "application/json", "id", "plan");
    html.raw(ScriptData.json(report)).close();
    html.open("script").raw(assets.script()).close();
    html.close().close().raw("\n");
    text.flush();
  }
}

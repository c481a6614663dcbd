// A TypeDoc plugin: the default theme, with the sidebar in the order in which a new user reads the manual.
import { basename, dirname } from "node:path";
import { DefaultTheme, PageEvent } from "typedoc";

/** The start of a widget page's table of options or methods, which style.css rearranges on a phone. */
const MEMBER_TABLE = /<table>(?=\s*<thead>\s*<tr>\s*<th>(?:(?:option|property)<\/th>\s*<th>type|method or property)<)/g;

class ManualTheme extends DefaultTheme {
  buildNavigation(project) {
    const items = super.buildNavigation(project);
    const fileOf = new Map(
      project.documents.map((page) => [this.router.getFullUrl(page), project.files.getReflectionPath(page)]),
    );
    const take = (wanted) => {
      const taken = items.filter(({ path }) => fileOf.has(path) && wanted(fileOf.get(path)));
      for (const item of taken) items.splice(items.indexOf(item), 1);
      return taken;
    };
    const [tutorial, recipes, widgets] = ["tutorial.md", "recipes.md", "widgets.md"].map((name) =>
      take((file) => basename(file) === name),
    );
    const topics = take((file) => basename(dirname(file)) === "doc_topics");
    const about = take(() => true);
    return [
      ...tutorial,
      ...recipes,
      { text: "Topics", children: topics },
      ...widgets,
      { text: "Reference", children: items },
      { text: "About the project", children: about },
    ];
  }
}

export function load(app) {
  app.renderer.defineTheme("manual", ManualTheme);
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(MEMBER_TABLE, '<table class="members">');
  });
}

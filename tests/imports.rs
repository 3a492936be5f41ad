//! The rules for what may import what in `src/`. Tests are free of them.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, UseTree, Visibility};

/// A path from the crate's root, such as `["games", "sol", "Sol"]`.
type Name = Vec<String>;

/// What one file mentions. Its paths are as it writes them.
#[derive(Default)]
struct File {
    /// Each name that a `use` brings in, with its path.
    aliases: BTreeMap<String, Name>,
    /// All paths but those of `pub use`, which only pass an item on.
    mentions: Vec<Name>,
    /// How many inline modules the visitor is in.
    depth: usize,
}

impl File {
    fn add_use(&mut self, mut path: Name, tree: &UseTree, is_public: bool) {
        let (name, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_use(path, &step.tree, is_public);
            }
            UseTree::Group(group) => {
                return group
                    .items
                    .iter()
                    .for_each(|each| self.add_use(path.clone(), each, is_public));
            }
            UseTree::Name(name) => (name.ident.to_string(), None),
            UseTree::Rename(name) => (name.ident.to_string(), Some(name.rename.to_string())),
            UseTree::Glob(_) => ("*".to_owned(), None),
        };
        path.extend((name != "self").then_some(name));
        path.drain(..path.iter().take(self.depth).take_while(|part| *part == "super").count());
        self.aliases.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path.clone());
        self.mentions.extend((!is_public).then_some(path));
    }
}

impl Visit<'_> for File {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_use(Vec::new(), &item.tree, !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        if item.ident != "tests" {
            self.depth += 1;
            visit::visit_item_mod(self, item);
            self.depth -= 1;
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.mentions.push(path.segments.iter().map(|part| part.ident.to_string()).collect());
        }
        visit::visit_path(self, path);
    }
}

/// The crate's files, by their modules' paths.
struct Crate(BTreeMap<Name, File>);

impl Crate {
    fn add(&mut self, path: &Path, mut module: Name) {
        let stem = path.file_stem().unwrap().to_str().unwrap();
        module.extend((!["src", "lib", "mod"].contains(&stem)).then(|| stem.to_owned()));
        if path.is_dir() {
            path.read_dir()
                .unwrap()
                .for_each(|entry| self.add(&entry.unwrap().path(), module.clone()));
        } else if path.extension().unwrap() == "rs"
            && !["tests", "testing", "conformance"].contains(&stem)
        {
            let mut file = File::default();
            file.visit_file(&syn::parse_file(&std::fs::read_to_string(path).unwrap()).unwrap());
            self.0.insert(module, file);
        }
    }

    /// The file that defines the item at `path`, as seen from `module`. A path to a module or to
    /// another crate gives nothing, or `module` itself.
    fn resolve(&self, module: &[String], path: &[String]) -> Option<Name> {
        let (first, rest) = path.split_first()?;
        let child = [module, std::slice::from_ref(first)].concat();
        match first.as_str() {
            "crate" => self.resolve(&[], rest),
            "self" => self.resolve(module, rest),
            "super" => self.resolve(&module[..module.len() - 1], rest),
            _ if self.0.contains_key(&child) && !rest.is_empty() => self.resolve(&child, rest),
            _ => match self.0[module].aliases.get(first).filter(|alias| alias[0] != *first) {
                Some(alias) => self.resolve(module, &[alias, rest].concat()),
                None if self.0.contains_key(&child) => Some(child),
                None => Some(module.to_vec()),
            },
        }
    }
}

/// For each file, the others whose items it uses.
fn imports() -> BTreeMap<Name, BTreeSet<Name>> {
    let mut all = Crate(BTreeMap::new());
    all.add(Path::new("src"), Vec::new());
    let of = |(module, file): (&Name, &File)| {
        let others = file.mentions.iter().filter_map(|path| all.resolve(module, path));
        (module.clone(), others.filter(|other| other != module).collect())
    };
    all.0.iter().map(of).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let imports = imports();
    assert!(imports.values().map(BTreeSet::len).sum::<usize>() > 1000, "imports went unnoticed");
    let leads_to = |start: &Name, goal: &Name| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![start]);
        while let Some(file) = open.pop() {
            open.extend(imports[file].iter().filter(|&other| seen.insert(other)));
        }
        seen.contains(goal)
    };
    let mut circular = String::new();
    for (file, others) in &imports {
        for other in others.iter().filter(|other| leads_to(other, file)) {
            circular += &format!("\n{} imports {}", file.join("::"), other.join("::"));
        }
    }
    assert!(circular.is_empty(), "{circular}");
}

#[test]
fn a_game_is_imported_only_by_itself_and_by_the_registry() {
    // The registry is the files that lie directly in `src/games/`.
    let game_of = |file: &Name| {
        let is_in_game =
            file.len() > 1 && file[0] == "games" && Path::new("src/games").join(&file[1]).is_dir();
        is_in_game.then(|| file[1].clone())
    };
    for (file, others) in imports() {
        let is_registry =
            file.first().is_some_and(|top| top == "games") && game_of(&file).is_none();
        for other in others.iter().filter(|other| game_of(other).is_some()) {
            assert!(is_registry || game_of(&file) == game_of(other), "{file:?} imports {other:?}");
        }
    }
}

//! Writes `docs/socket-reference.md` from the operations' schemas.

use std::{collections::BTreeMap, env, fmt::Write, fs};

use serde_json::Value;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/socket-reference.md");
const HEAD: &str = "# Socket reference

Every operation of [the socket](socket.md), with the keys of its request. A key in bold must be given. `serve.schema` answers with the same as JSON Schema, and with that of each reply.

This page is generated from the source: `ECATCTL_GENERATE=1 cargo test --test it the_reference`.
";

/// A doc comment as one line, without rustdoc's links.
fn words(schema: &Value) -> String {
    let mut text = schema["description"].as_str().unwrap_or_default().replace("[`", "`");
    while let Some((before, after)) = text.split_once("`]") {
        let after =
            after.strip_prefix('(').and_then(|it| it.split_once(')')).map_or(after, |it| it.1);
        text = format!("{before}`{after}");
    }
    Vec::from_iter(text.split_whitespace()).join(" ").replace('|', "\\|")
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn entries(map: &Value) -> impl Iterator<Item = (&String, &Value)> {
    map.as_object().into_iter().flatten()
}

fn type_of(schema: &Value) -> String {
    if let Some(name) = schema["$ref"].as_str().and_then(|it| it.rsplit('/').next()) {
        return format!("[{name}](#{})", name.to_lowercase());
    }
    let mut forms =
        Vec::from_iter(items(&schema["anyOf"]).chain(items(&schema["oneOf"])).map(type_of));
    forms.extend(items(&schema["enum"]).chain(schema.get("const")).map(|it| format!("`{it}`")));
    if forms.is_empty() {
        let names = items(&schema["type"]).chain([&schema["type"]]).filter_map(Value::as_str);
        forms.extend(names.map(|name| match name {
            "array" if schema.get("items").is_some() => {
                format!("list of {}", type_of(&schema["items"]))
            }
            "array" => format!(
                "[{}]",
                Vec::from_iter(items(&schema["prefixItems"]).map(type_of)).join(", ")
            ),
            "object" => {
                let keys = entries(&schema["properties"])
                    .map(|(key, it)| format!("`{key}`: {}", type_of(it)));
                format!("{{{}}}", Vec::from_iter(keys).join(", "))
            }
            other => other.into(),
        }));
    }
    if forms.len() > 1 {
        forms.retain(|form| form != "null");
    }
    if forms.is_empty() { "any".into() } else { forms.join(" or ") }
}

fn section(page: &mut String, heading: &str, note: &str, schema: &Value) {
    write!(page, "\n### {heading}\n\n{}\n", format!("{}{note}", words(schema)).trim()).unwrap();
    let keys = entries(&schema["properties"]).map(|(key, field)| {
        let mark = if items(&schema["required"]).any(|it| it == key) { "**" } else { "" };
        format!("| {mark}`{key}`{mark} | {} | {} |\n", type_of(field), words(field))
    });
    let variants = items(&schema["oneOf"]).chain(items(&schema["anyOf"]));
    let variants = variants.map(|form| format!("| {} | {} |\n", type_of(form), words(form)));
    match (String::from_iter(keys), String::from_iter(variants)) {
        (keys, _) if !keys.is_empty() => {
            write!(page, "\n| key | type | meaning |\n|---|---|---|\n{keys}")
        }
        (_, forms) if !forms.is_empty() => write!(page, "\n| form | meaning |\n|---|---|\n{forms}"),
        _ if schema["type"] == "object" => Ok(()),
        _ => write!(page, "\nType: {}.\n", type_of(schema)),
    }
    .unwrap();
}

pub fn check(declarations: &[Value]) {
    let (mut page, mut types) = (format!("{HEAD}\n## Operations\n"), BTreeMap::new());
    for declaration in declarations {
        let (name, request) = (declaration["name"].as_str().unwrap(), &declaration["request"]);
        let note = if declaration["is_subscription"] == true { " A subscription." } else { "" };
        section(&mut page, &format!("`{name}`"), note, request);
        assert!(!words(request).is_empty() && declaration["reply"].is_object(), "{name}");
        for (name, schema) in entries(&request["$defs"]) {
            assert_eq!(*types.entry(name).or_insert(schema), schema, "two types are called {name}");
        }
    }
    page += "\n## Types\n";
    types.into_iter().for_each(|(name, schema)| section(&mut page, name, "", schema));
    if env::var_os("ECATCTL_GENERATE").is_some() {
        fs::write(PAGE, &page).unwrap();
    }
    assert!(fs::read_to_string(PAGE).unwrap() == page, "the page is out of date; see its head");
}

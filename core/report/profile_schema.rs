//! The JSON Schema of profiles, with the built-in rules and their parameters for editors to complete.

use serde_json::{Map, Value as Json, json};

use crate::ruleset::text::Lang;
use crate::ruleset::{Rule, RuleSet, built_in_profiles, sources};

fn setting(params: Json) -> Json {
    let fields = json!({ "severity": { "$ref": "#/definitions/level" }, "params": params, "sources": { "$ref": "#/definitions/texts" }, "when": { "$ref": "#/definitions/clauses" } });
    json!({ "anyOf": [{ "$ref": "#/definitions/level" }, { "type": ["object", "null"], "properties": fields, "additionalProperties": false }] })
}

fn rule_setting(rule: &Rule) -> (String, Json) {
    let names: Map<String, Json> = rule.header.params.names().map(|name| (name.to_owned(), json!({}))).collect();
    let mut schema = if names.is_empty() {
        json!({ "allOf": [{ "$ref": "#/definitions/setting" }] })
    } else {
        setting(json!({ "type": "object", "properties": names, "additionalProperties": false }))
    };
    schema["description"] = rule.header.title.get(Lang::En).into();
    (rule.id.clone(), schema)
}

pub fn schema(rule_set: &RuleSet) -> Json {
    let mut rules: Map<String, Json> = rule_set.rules.iter().chain(&rule_set.disabled).map(rule_setting).collect();
    rules.sort_keys();
    let (text, texts) = (json!({ "type": "string" }), json!({ "$ref": "#/definitions/texts" }));
    let profile = json!({ "anyOf": [{ "enum": built_in_profiles() }, text] });
    let clause = json!({ "where": { "type": "object" }, "values": { "type": "object" }, "variant": { "type": ["string", "array"] }, "severity": { "$ref": "#/definitions/level" }, "sources": texts });
    let waiver = json!({ "rule": text, "path": text, "reason": { "type": "string", "minLength": 1 }, "approver": text, "expires": { "type": "string", "format": "date" } });
    json!({
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "An ectd-rules profile",
        "type": "object",
        "additionalProperties": false,
        "properties": {
            "version": { "const": 1 },
            "name": text,
            "edition": text,
            "title": { "type": ["string", "object"] },
            "in_force": {
                "type": "object",
                "additionalProperties": false,
                "properties": { "from": text, "mandatory_from": text, "until": text },
            },
            "exported": { "type": "boolean" },
            "extends": { "anyOf": [profile, { "type": "array", "items": profile }] },
            "documents": { "type": "array", "items": { "enum": sources::documents().keys().collect::<Vec<_>>() } },
            "packs": texts,
            "plugins": texts,
            "code_lists": { "anyOf": [text, texts] },
            "schemas": text,
            "rules": { "type": "object", "properties": rules, "additionalProperties": { "$ref": "#/definitions/setting" } },
            "waivers": { "type": "array", "items": { "type": "object", "properties": waiver, "required": ["rule", "reason"], "additionalProperties": false } },
        },
        "definitions": {
            "level": { "enum": ["error", "warning", "info", "off", "on"] },
            "texts": { "type": "array", "items": text },
            "clauses": { "type": "array", "items": { "type": "object", "properties": clause, "additionalProperties": false } },
            "setting": setting(json!({ "type": "object" })),
        },
    })
}

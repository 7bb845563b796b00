//! The JSON agrees with its published schema.

use serde_json::{Value, json};

use crate::support::*;

const SCHEMA: &str = include_str!("../../docs/report.schema.json");

/// Stricter than a validator: a field that the schema does not describe is a fault too.
fn faults(root: &Value, schema: &Value, value: &Value, path: &str) -> Vec<String> {
    let mut found = Vec::new();
    for (keyword, rule) in schema.as_object().unwrap() {
        let mut descend = |schema, value, step: &str| {
            found.extend(faults(root, schema, value, &format!("{path}{step}")));
            true
        };
        let holds = match keyword.as_str() {
            "$schema" | "$defs" | "title" | "description" => true,
            "$ref" => descend(root.pointer(&rule.as_str().unwrap()[1..]).unwrap(), value, ""),
            "items" => value.as_array().into_iter().flatten().all(|item| descend(rule, item, "[]")),
            "properties" => (value.as_object().into_iter().flatten())
                .all(|(name, field)| rule.get(name).is_some_and(|rule| descend(rule, field, &format!(".{name}")))),
            "anyOf" => items(rule).iter().any(|choice| faults(root, choice, value, path).is_empty()),
            "required" => items(rule).iter().all(|name| value.get(name.as_str().unwrap()).is_some()),
            "type" if rule.is_array() => items(rule).iter().any(|name| has_type(value, name)),
            "type" => has_type(value, rule),
            "enum" => items(rule).contains(value),
            "const" => rule == value,
            "minimum" => value.as_f64() >= rule.as_f64(),
            "maximum" => value.as_f64() <= rule.as_f64(),
            other => panic!("this test does not know the keyword {other}"),
        };
        found.extend((!holds).then(|| format!("{path}: {keyword}")));
    }
    found
}

fn has_type(value: &Value, name: &Value) -> bool {
    match value {
        Value::Null => name == "null",
        Value::Bool(_) => name == "boolean",
        Value::Number(number) => name == "number" || (name == "integer" && !number.is_f64()),
        Value::String(_) => name == "string",
        Value::Array(_) => name == "array",
        Value::Object(_) => name == "object",
    }
}

fn check(report: &Value) -> Vec<String> {
    let schema = serde_json::from_str(SCHEMA).unwrap();
    faults(&schema, &schema, report, "")
}

#[test]
fn reports_agree_with_the_schema() {
    let desk = Desk::new();
    desk.write("clause.txt", AUDITS);
    desk.write("saved.json", SAVED_REVIEW);
    for arguments in ["dpa.md", "dpa.md --method paper", "dpa.md clause.txt", "clause.txt", "--review saved.json"] {
        assert_eq!(check(&desk.run(&format!("{arguments} --format json")).json()), [""; 0], "{arguments}");
    }
}

#[test]
fn a_report_that_strays_from_the_schema_is_caught() {
    let report = Desk::new().pipe(SAVED_REVIEW, "--review - --format json").json();
    for (field, value, fault) in [
        ("status", json!("fine"), ".requirements[].status: enum"),
        ("score", json!(1.5), ".requirements[].score: maximum"),
        ("evidence", json!([{}]), ".requirements[].evidence[]: required"),
        ("undescribed", json!(1), ".requirements[]: properties"),
    ] {
        let mut report = report.clone();
        report["requirements"][0][field] = value;
        assert_eq!(check(&report), [fault]);
    }
}

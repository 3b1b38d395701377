//! Evaluates a subset of GLSL: straight-line arithmetic on floats, and texture lookups.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use glsl::parser::Parse;
use glsl::syntax::{
    AssignmentOp, BinaryOp, Declaration, Expr, ExternalDeclaration, FunIdentifier,
    InitDeclaratorList, Initializer, Preprocessor, SimpleStatement, Statement, StorageQualifier,
    TranslationUnit, TypeQualifierSpec, TypeSpecifierNonArray as Type, UnaryOp,
};

use crate::Color;
use crate::target::Target;

/// A float is a vector of one.
pub(crate) type Variables = BTreeMap<String, Vec<f32>>;
/// Samples the named sampler.
pub(crate) type Lookup<'a> = dyn FnMut(&str, Target, [f32; 3]) -> Color + 'a;
/// The error is the compile log.
type Checked<T> = Result<T, String>;

fn outside<T>(what: &str) -> Checked<T> {
    Err(format!(
        "{what} is outside the subset of GLSL that the glvet reference implements"
    ))
}

/// Each sampler type, its target, and how many coordinates a lookup has.
const SAMPLERS: [(Type, Target, usize); 7] = [
    (Type::Sampler1D, Target::OneD, 1),
    (Type::Sampler2D, Target::TwoD, 2),
    (Type::Sampler3D, Target::ThreeD, 3),
    (Type::SamplerCube, Target::Cube, 3),
    (Type::Sampler2DRect, Target::Rectangle, 2),
    (Type::Sampler1DArray, Target::OneDArray, 2),
    (Type::Sampler2DArray, Target::TwoDArray, 3),
];

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Stage {
    #[default]
    Vertex,
    Fragment,
}

#[derive(Clone, Default)]
pub(crate) struct Shader {
    stage: Stage,
    /// The variable that is the position or the colour.
    pub output: String,
    /// With their sizes, as are the varyings.
    pub attributes: BTreeMap<String, usize>,
    pub varyings: BTreeMap<String, usize>,
    pub samplers: BTreeMap<String, Target>,
    /// Every variable, at zero.
    variables: Variables,
    assignments: Vec<(String, Expr)>,
}

impl Shader {
    /// Parsing is slow, and programs compile the same few shaders again and again.
    pub fn compile(source: &str, stage: Stage) -> Checked<Self> {
        const MOST_KEPT: usize = 64;
        static KEPT: Mutex<Vec<(String, Shader)>> = Mutex::new(Vec::new());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, shader)) = kept
            .iter()
            .find(|old| old.1.stage == stage && old.0 == source)
        {
            return Ok(shader.clone());
        }
        let shader = Self::parse(source, stage)?;
        kept.truncate(MOST_KEPT - 1);
        kept.push((source.into(), shader.clone()));
        Ok(shader)
    }

    fn parse(source: &str, stage: Stage) -> Checked<Self> {
        let output = match stage {
            Stage::Vertex => "gl_Position",
            Stage::Fragment => "gl_FragColor",
        };
        // The parser stops quietly at what it cannot read, so a marker shows whether it got to the end.
        let unit = TranslationUnit::parse(format!("{source}\n#pragma end\n"))
            .map_err(|error| error.info)?;
        let Some((ExternalDeclaration::Preprocessor(Preprocessor::Pragma(_)), declarations)) =
            unit.0.0.split_last()
        else {
            return Err("syntax error".into());
        };
        let mut shader = Self {
            stage,
            output: output.into(),
            variables: [(output.into(), vec![0.0; 4])].into(),
            ..Self::default()
        };
        let mut has_main = false;
        for declaration in declarations {
            match declaration {
                ExternalDeclaration::Preprocessor(Preprocessor::Version(line))
                    if matches!(line.version, 100 | 150 | 300 | 330) => {}
                ExternalDeclaration::Preprocessor(_) => return outside("this directive"),
                ExternalDeclaration::Declaration(declaration) => shader.declare(declaration)?,
                ExternalDeclaration::FunctionDefinition(function)
                    if function.prototype.name.0 == "main" =>
                {
                    has_main = true;
                    function
                        .statement
                        .statement_list
                        .iter()
                        .try_for_each(|statement| shader.add(statement))?;
                }
                ExternalDeclaration::FunctionDefinition(_) => {
                    return outside("a function other than main");
                }
            }
        }
        // With no branches, one run checks every type.
        shader.run(Variables::new(), &mut |_, _, _| [0.0; 4])?;
        if has_main {
            Ok(shader)
        } else {
            Err("there is no main function".into())
        }
    }

    fn declare(&mut self, declaration: &Declaration) -> Checked<()> {
        let InitDeclaratorList { head, tail } = match declaration {
            Declaration::Precision(..) => return Ok(()),
            Declaration::InitDeclaratorList(list) => list,
            _ => return outside("this declaration"),
        };
        let (Some(name), None, []) = (&head.name, &head.array_specifier, tail.as_slice()) else {
            return outside("an array, or a declaration of several variables,");
        };
        let name = name.0.clone();
        let storage = head
            .ty
            .qualifier
            .iter()
            .flat_map(|all| &all.qualifiers.0)
            .find_map(|qualifier| match qualifier {
                TypeQualifierSpec::Storage(storage) => Some(storage),
                _ => None,
            });
        let kind = &head.ty.ty.ty;
        if let Some(sampler) = SAMPLERS.iter().find(|sampler| sampler.0 == *kind)
            && storage == Some(&StorageQualifier::Uniform)
        {
            self.samplers.insert(name, sampler.1);
            return Ok(());
        }
        let size = [Type::Float, Type::Vec2, Type::Vec3, Type::Vec4]
            .iter()
            .position(|each| each == kind);
        let size = size.map_or_else(|| outside("this type"), |index| Ok(index + 1))?;
        match (storage, self.stage) {
            (Some(StorageQualifier::Attribute | StorageQualifier::In), Stage::Vertex) => {
                self.attributes.insert(name.clone(), size);
            }
            (Some(StorageQualifier::Out), Stage::Fragment) if size == 4 => {
                self.output = name.clone()
            }
            (Some(StorageQualifier::Varying | StorageQualifier::In), _)
            | (Some(StorageQualifier::Out), Stage::Vertex) => {
                self.varyings.insert(name.clone(), size);
            }
            (Some(StorageQualifier::Const) | None, _) => {}
            _ => return outside("this qualifier on this type"),
        }
        if let Some(Initializer::Simple(value)) = &head.initializer {
            self.assignments.push((name.clone(), Expr::clone(value)));
        }
        self.variables
            .insert(name, vec![0.0; size])
            .map_or(Ok(()), |_| outside("a second variable of the same name"))
    }

    fn add(&mut self, statement: &Statement) -> Checked<()> {
        let Statement::Simple(statement) = statement else {
            return outside("a block");
        };
        match &**statement {
            SimpleStatement::Declaration(declaration) => self.declare(declaration),
            SimpleStatement::Expression(Some(Expr::Assignment(
                target,
                AssignmentOp::Equal,
                value,
            ))) => {
                let Expr::Variable(name) = &**target else {
                    return outside("assignment to part of a variable");
                };
                self.assignments.push((name.0.clone(), Expr::clone(value)));
                Ok(())
            }
            _ => outside("this statement"),
        }
    }

    /// Gives every variable's final value.
    pub fn run(&self, inputs: Variables, lookup: &mut Lookup) -> Checked<Variables> {
        let mut variables = self.variables.clone();
        variables.extend(inputs);
        for (name, expr) in &self.assignments {
            let value = self.evaluate(expr, &variables, lookup)?;
            let variable = variables
                .get_mut(name)
                .filter(|old| old.len() == value.len());
            *variable.ok_or_else(|| format!("`{name}` is not a variable of that type"))? = value;
        }
        Ok(variables)
    }

    /// The target that a lookup function reads through a sampler.
    fn sampled(&self, function: &str, sampler: &str, coordinates: usize) -> Checked<Target> {
        let takes = |target: Target| match function {
            "texture2D" => target == Target::TwoD,
            "textureCube" => target == Target::Cube,
            _ => true,
        };
        let target = self
            .samplers
            .get(sampler)
            .copied()
            .filter(|&target| takes(target));
        let target = target.ok_or_else(|| format!("`{sampler}` is no sampler for {function}"))?;
        match SAMPLERS
            .iter()
            .any(|row| (row.1, row.2) == (target, coordinates))
        {
            true => Ok(target),
            false => Err(format!("wrong coordinate for {function}")),
        }
    }

    fn evaluate(
        &self,
        expr: &Expr,
        variables: &Variables,
        lookup: &mut Lookup,
    ) -> Checked<Vec<f32>> {
        let mut inner = |expr| self.evaluate(expr, variables, lookup);
        match expr {
            Expr::FloatConst(value) => Ok(vec![*value]),
            Expr::DoubleConst(value) => Ok(vec![*value as f32]),
            Expr::Variable(name) => variables
                .get(&name.0)
                .cloned()
                .ok_or_else(|| format!("`{name}` is not declared")),
            Expr::Unary(UnaryOp::Minus, value) => {
                Ok(inner(value)?.iter().map(|each| -each).collect())
            }
            Expr::Binary(operator, left, right) => {
                arithmetic(operator, &inner(left)?, &inner(right)?)
            }
            Expr::Dot(value, letters) => {
                let value = inner(value)?;
                let pick = |letter| value.get("xyzwrgbastpq".find(letter)? % 4).copied();
                letters
                    .0
                    .chars()
                    .map(pick)
                    .collect::<Option<_>>()
                    .ok_or_else(|| format!("bad swizzle `{letters}`"))
            }
            Expr::FunCall(FunIdentifier::Identifier(function), args) => {
                match (function.0.as_str(), args.as_slice()) {
                    (
                        name @ ("texture" | "texture2D" | "textureCube"),
                        [Expr::Variable(sampler), at],
                    ) => {
                        let mut at = inner(at)?;
                        let target = self.sampled(name, &sampler.0, at.len())?;
                        at.resize(3, 0.0);
                        Ok(lookup(&sampler.0, target, [at[0], at[1], at[2]]).into())
                    }
                    (name, _) => {
                        let Some(size) = ["float", "vec2", "vec3", "vec4"]
                            .iter()
                            .position(|each| *each == name)
                        else {
                            return outside(&format!("this call of {name}"));
                        };
                        let part = |arg| {
                            if let &Expr::IntConst(value) = arg {
                                Ok(vec![value as f32])
                            } else {
                                inner(arg)
                            }
                        };
                        match args
                            .iter()
                            .map(part)
                            .collect::<Checked<Vec<_>>>()?
                            .concat()
                            .as_slice()
                        {
                            &[one] => Ok(vec![one; size + 1]),
                            parts => parts
                                .get(..=size)
                                .map(Vec::from)
                                .ok_or_else(|| format!("too few values for {name}")),
                        }
                    }
                }
            }
            _ => outside("this expression"),
        }
    }
}

fn arithmetic(operator: &BinaryOp, left: &[f32], right: &[f32]) -> Checked<Vec<f32>> {
    let apply: fn(f32, f32) -> f32 = match operator {
        BinaryOp::Add => |a, b| a + b,
        BinaryOp::Sub => |a, b| a - b,
        BinaryOp::Mult => |a, b| a * b,
        BinaryOp::Div => |a, b| a / b,
        _ => return outside("this operator"),
    };
    if left.len() != right.len() && left.len().min(right.len()) != 1 {
        return Err("the operands differ in size".into());
    }
    Ok((0..left.len().max(right.len()))
        .map(|index| apply(left[index % left.len()], right[index % right.len()]))
        .collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_evaluates_what_is_written() {
        let source = "precision mediump float; varying vec2 uv; uniform sampler2D s;
            void main() { vec4 c = texture2D(s, uv.yx * 2.0); gl_FragColor = vec4(c.gr, -1.0, 1) + 0.5; }";
        let shader = Shader::compile(source, Stage::Fragment).unwrap();
        let outputs = shader.run(
            [("uv".into(), vec![1.0, 3.0])].into(),
            &mut |_, _, [s, t, _]| [s, t, 0.0, 0.0],
        );
        assert_eq!(outputs.unwrap()["gl_FragColor"], [2.5, 6.5, -0.5, 1.5]);
    }

    #[test]
    fn the_log_says_what_is_wrong() {
        for (source, words) in [
            ("void main() { if (true) discard; }", "outside the subset"),
            (
                "void main() { gl_FragColor = vec2(1.0); }",
                "not a variable of that type",
            ),
            ("void main() {} oops(", "syntax error"),
        ] {
            let log = Shader::compile(source, Stage::Fragment).err().unwrap();
            assert!(log.contains(words), "{log}");
        }
    }
}

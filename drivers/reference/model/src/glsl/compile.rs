//! Checks declarations and statements.

use glsl::parser::Parse;
use glsl::syntax::{
    Condition, Declaration, Expr, ExternalDeclaration, ForInitStatement, FullySpecifiedType,
    Identifier, Initializer, InterpolationQualifier, IterationStatement, JumpStatement,
    LayoutQualifierSpec, SelectionRestStatement, SimpleStatement, Statement, StorageQualifier,
    TranslationUnit, TypeQualifier, TypeQualifierSpec,
};
use glsl::transpiler::glsl::show_type_specifier;

use super::lookups::Opaque;
use super::node::{Node, Stop};
use super::preprocess::preprocess;
use super::value::{Scalar, Value};
use super::{Checked, Interface, Shader, Stage, unsupported};

/// The built-in variables, in the order of their slots.
const BUILT_IN: [(&str, Scalar, usize); 8] = [
    ("gl_Position", Scalar::Float, 4),
    ("gl_FragColor", Scalar::Float, 4),
    ("gl_FragDepth", Scalar::Float, 1),
    ("gl_VertexID", Scalar::Int, 1),
    ("gl_GlobalInvocationID", Scalar::Uint, 3),
    ("gl_LocalInvocationID", Scalar::Uint, 3),
    ("gl_WorkGroupID", Scalar::Uint, 3),
    ("gl_PointSize", Scalar::Float, 1),
];

pub(super) struct Compiler {
    pub shader: Shader,
    stage: Stage,
    /// The variables in scope, the innermost last.
    names: Vec<(String, usize)>,
}

pub(super) fn compile(source: &str, stage: Stage) -> Checked<Shader> {
    // The parser stops quietly at what it cannot read, so a marker shows whether it got to the end.
    let unit = TranslationUnit::parse(format!("{}\n#pragma end\n", preprocess(source)?))
        .map_err(|error| error.info)?;
    let Some((ExternalDeclaration::Preprocessor(_), declarations)) = unit.0.0.split_last() else {
        return Err("syntax error".into());
    };
    let shader = Shader {
        local_size: [1; 3],
        ..Shader::default()
    };
    let mut compiler = Compiler {
        shader,
        stage,
        names: Vec::new(),
    };
    for (name, scalar, len) in BUILT_IN {
        compiler.add_variable(name, Value::zero(scalar, len));
    }
    compiler
        .names
        .push(("gl_FragCoord".into(), Shader::POSITION));
    let mut has_main = false;
    for declaration in declarations {
        let node = match declaration {
            ExternalDeclaration::Declaration(declaration) => compiler.declaration(declaration)?,
            ExternalDeclaration::FunctionDefinition(function)
                if function.prototype.name.0 == "main" =>
            {
                has_main = true;
                compiler.block(&function.statement.statement_list)?
            }
            _ => return unsupported("a function other than main"),
        };
        compiler.shader.statements.push(node);
    }
    has_main
        .then_some(compiler.shader)
        .ok_or("there is no main function".into())
}

fn qualifiers(qualifier: Option<&TypeQualifier>) -> impl Iterator<Item = &TypeQualifierSpec> {
    qualifier.into_iter().flat_map(|all| &all.qualifiers.0)
}

/// The number that a layout qualifier gives to a name.
fn layout(qualifier: Option<&TypeQualifier>, wanted: &str) -> Option<usize> {
    let layouts = qualifiers(qualifier).filter_map(|own| match own {
        TypeQualifierSpec::Layout(layout) => Some(&layout.ids.0),
        _ => None,
    });
    layouts.flatten().find_map(|id| match id {
        LayoutQualifierSpec::Identifier(name, Some(value)) if name.0 == wanted => match **value {
            Expr::IntConst(value) => value.try_into().ok(),
            _ => None,
        },
        _ => None,
    })
}

impl Compiler {
    pub fn slot(&self, name: &str) -> Checked<usize> {
        let found = self.names.iter().rev().find(|own| own.0 == name);
        found
            .map(|own| own.1)
            .ok_or_else(|| format!("`{name}` is not declared"))
    }

    fn add_variable(&mut self, name: &str, value: Value) -> usize {
        self.shader.variables.push(value);
        let slot = self.shader.variables.len() - 1;
        self.names.push((name.into(), slot));
        slot
    }

    fn declaration(&mut self, declaration: &Declaration) -> Checked<Node> {
        let mut nodes = Vec::new();
        match declaration {
            Declaration::Precision(..) => {}
            Declaration::Global(qualifier, names) if names.is_empty() => {
                let size = ["local_size_x", "local_size_y", "local_size_z"];
                self.shader.local_size =
                    size.map(|name| layout(Some(qualifier), name).unwrap_or(1));
            }
            Declaration::InitDeclaratorList(list) => {
                let head = &list.head;
                let first = head
                    .name
                    .iter()
                    .map(|name| (name, &head.array_specifier, &head.initializer));
                let rest = list
                    .tail
                    .iter()
                    .map(|own| (&own.ident.ident, &own.ident.array_spec, &own.initializer));
                for (name, array, initializer) in first.chain(rest) {
                    match (array, initializer) {
                        (None, None) => self.declare(name, &head.ty)?,
                        (None, Some(Initializer::Simple(value))) => {
                            let value = self.expression(value)?;
                            self.declare(name, &head.ty)?;
                            nodes.push(self.assign(&Expr::Variable(name.clone()), value)?.0);
                        }
                        _ => return unsupported("an array"),
                    }
                }
            }
            _ => return unsupported("this declaration"),
        }
        Ok(Node::Block(nodes))
    }

    fn declare(&mut self, name: &Identifier, kind: &FullySpecifiedType) -> Checked<()> {
        let (qualifier, mut type_name) = (kind.qualifier.as_ref(), String::new());
        show_type_specifier(&mut type_name, &kind.ty);
        // The parser's printer drops the 2 of this one name.
        let type_name = type_name.replace("usamplerDMSArray", "usampler2DMSArray");
        let opaque = Opaque::named(&type_name);
        let unit = Value::one(
            Scalar::Int,
            layout(qualifier, "binding").unwrap_or(0) as f64,
        );
        let Some(value) = Value::of_type(&type_name).or(opaque.map(|_| unit)) else {
            return unsupported(&format!("the type {type_name}"));
        };
        let interface = Interface {
            name: name.0.clone(),
            slot: self.add_variable(&name.0, value),
            location: layout(qualifier, "location"),
            flat: qualifiers(qualifier)
                .any(|own| *own == TypeQualifierSpec::Interpolation(InterpolationQualifier::Flat)),
            opaque,
        };
        for own in qualifiers(qualifier) {
            use StorageQualifier::{Attribute, Buffer, In, Out, Shared, Uniform, Varying};
            let list = match (own, self.stage) {
                (TypeQualifierSpec::Storage(Uniform), _) => &mut self.shader.uniforms,
                (TypeQualifierSpec::Storage(Varying), Stage::Vertex)
                | (TypeQualifierSpec::Storage(Out), _) => &mut self.shader.outputs,
                (TypeQualifierSpec::Storage(Attribute | In | Varying), _) => {
                    &mut self.shader.inputs
                }
                (TypeQualifierSpec::Storage(Buffer | Shared), _) => {
                    return unsupported("shared memory");
                }
                _ => continue,
            };
            list.push(interface);
            break;
        }
        Ok(())
    }

    fn scoped(&mut self, work: impl FnOnce(&mut Self) -> Checked<Vec<Node>>) -> Checked<Node> {
        let outer = self.names.len();
        let nodes = work(self)?;
        self.names.truncate(outer);
        Ok(Node::Block(nodes))
    }

    fn block(&mut self, statements: &[Statement]) -> Checked<Node> {
        self.scoped(|inner| {
            statements
                .iter()
                .map(|statement| inner.statement(statement))
                .collect()
        })
    }

    fn effect(&mut self, expr: Option<&Expr>) -> Checked<Node> {
        expr.map_or(Ok(Node::Block(Vec::new())), |expr| {
            Ok(self.expression(expr)?.0)
        })
    }

    fn statement(&mut self, statement: &Statement) -> Checked<Node> {
        let statement = match statement {
            Statement::Compound(block) => return self.block(&block.statement_list),
            Statement::Simple(statement) => &**statement,
        };
        match statement {
            SimpleStatement::Declaration(declaration) => self.declaration(declaration),
            SimpleStatement::Expression(expr) => self.effect(expr.as_ref()),
            SimpleStatement::Selection(selection) => {
                let condition = self.expression(&selection.cond)?.0;
                let (yes, no) = match &selection.rest {
                    SelectionRestStatement::Statement(yes) => {
                        (self.statement(yes)?, self.effect(None)?)
                    }
                    SelectionRestStatement::Else(yes, no) => {
                        (self.statement(yes)?, self.statement(no)?)
                    }
                };
                Ok(Node::Choose(Box::new([condition, yes, no])))
            }
            SimpleStatement::Iteration(IterationStatement::For(start, rest, body)) => {
                self.scoped(|inner| {
                    let start = match start {
                        ForInitStatement::Declaration(declaration) => {
                            inner.declaration(declaration)?
                        }
                        ForInitStatement::Expression(expr) => inner.effect(expr.as_ref())?,
                    };
                    Ok(vec![
                        start,
                        inner.repetition(
                            rest.condition.as_ref(),
                            body,
                            rest.post_expr.as_deref(),
                        )?,
                    ])
                })
            }
            SimpleStatement::Iteration(IterationStatement::While(condition, body)) => {
                self.repetition(Some(condition), body, None)
            }
            SimpleStatement::Jump(JumpStatement::Break) => Ok(Node::Jump(Stop::Break)),
            SimpleStatement::Jump(JumpStatement::Continue) => Ok(Node::Jump(Stop::Continue)),
            SimpleStatement::Jump(JumpStatement::Discard) => Ok(Node::Jump(Stop::Discard)),
            SimpleStatement::Jump(JumpStatement::Return(None)) => Ok(Node::Jump(Stop::Return)),
            _ => unsupported("this statement"),
        }
    }

    fn repetition(
        &mut self,
        condition: Option<&Condition>,
        body: &Statement,
        step: Option<&Expr>,
    ) -> Checked<Node> {
        let Some(Condition::Expr(condition)) = condition else {
            return unsupported("a loop without a plain condition");
        };
        // A lookup in a loop can depend on its own earlier result.
        self.shader.accesses += 2;
        Ok(Node::Loop(Box::new([
            self.expression(condition)?.0,
            self.statement(body)?,
            self.effect(step)?,
        ])))
    }
}

/** What every service does at its HTTP edge: keys, limits, problem documents and a queue for heavy work. */
@NullMarked
@OpenAPIDefinition(
        info = @Info(title = "Holdfast", version = "1"),
        components = @Components(schemas = @Schema(name = "Problem", implementation = Problem.class)))
package io.holdfast.web;

import io.holdfast.contract.problem.Problem;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.NullMarked;

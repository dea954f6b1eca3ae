package org.fuzzyplex.internal.ortools;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a native solver. Native code does not notice an interruption and may overrun its time,
 * so it runs on another thread while the caller watches both. A run that will not stop is left to
 * end by itself, and its answer is dropped.
 */
final class NativeCall {
  private static final long POLL_MILLIS = 5;

  /** How long a solver gets to hand in its best point once its time is up. */
  private static final double OVERRUN_SECONDS = 0.5;

  /** How long a solver gets to stop after an interruption. */
  private static final long STOPPING_NANOS = 200_000_000;

  private static final double CAREFUL_TOLERANCE = 1e-9;

  private final Engine engine;
  private final MPModelProto model;
  private final boolean careful;
  private final Deadline deadline;

  /** The native object, while it may be told to stop. Guarded by this. */
  private @Nullable MPSolver running;

  private volatile boolean stopped;

  NativeCall(Engine engine, MPModelProto model, boolean careful, Deadline deadline) {
    this.engine = engine;
    this.model = model;
    this.careful = careful;
    this.deadline = deadline;
  }

  /** Returns the solver's response. An interruption stays set on the thread. */
  MPSolutionResponse run() {
    FutureTask<MPSolutionResponse> task = new FutureTask<>(this::solve);
    NativeCode.THREADS.execute(task);
    long interruptedAt = 0;
    boolean interrupted = false;
    try {
      while (deadline.secondsLeft() > -OVERRUN_SECONDS
          && !(interrupted && System.nanoTime() - interruptedAt > STOPPING_NANOS)) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interruptedAt = interrupted ? interruptedAt : System.nanoTime();
          interrupted = true;
        } catch (TimeoutException e) {
          reclaimCtrlC();
        }
        if (interrupted) {
          // Again on every round: SCIP forgets a request that comes before it has begun.
          stop();
        }
      }
      stop();
      return response(MPSolverResponseStatus.MPSOLVER_CANCELLED_BY_USER, "");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      return response(MPSolverResponseStatus.MPSOLVER_ABNORMAL, String.valueOf(e.getCause()));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private MPSolutionResponse solve() {
    try {
      return switch (engine) {
        case SCIP -> solveAsObject(OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        case GLOP -> solveAsObject(OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        case CLP -> solveAsObject(OptimizationProblemType.CLP_LINEAR_PROGRAMMING);
        case HIGHS -> solveByRequest();
      };
    } finally {
      reclaimCtrlC();
    }
  }

  /** The shortest way to HiGHS: an object would only copy the model and send this request. */
  private MPSolutionResponse solveByRequest() {
    boolean integers = model.getVariableList().stream().anyMatch(MPVariableProto::getIsInteger);
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(
                integers
                    ? SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING
                    : SolverType.HIGHS_LINEAR_PROGRAMMING)
            .setSolverSpecificParameters(engine.settings(careful));
    if (Double.isFinite(deadline.secondsLeft())) {
      request.setSolverTimeLimitSeconds(millisLeft() / 1e3);
    }
    return MPSolver.solveWithProto(request.build());
  }

  private MPSolutionResponse solveAsObject(OptimizationProblemType type) {
    MPSolver solver = new MPSolver("", type);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String refusal = solver.loadModelFromProto(model);
      if (!refusal.isEmpty()) {
        return response(MPSolverResponseStatus.MPSOLVER_MODEL_INVALID, refusal);
      }
      configure(solver, parameters);
      setRunning(solver);
      if (stopped) {
        return response(MPSolverResponseStatus.MPSOLVER_CANCELLED_BY_USER, "");
      }
      solver.solve(parameters);
      return solver.createSolutionResponseProto();
    } finally {
      setRunning(null);
      parameters.delete();
      solver.delete();
    }
  }

  private void configure(MPSolver solver, MPSolverParameters parameters) {
    if (engine != Engine.CLP) {
      solver.setSolverSpecificParametersAsString(engine.settings(careful));
    } else if (careful) {
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, CAREFUL_TOLERANCE);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.DUAL_TOLERANCE, CAREFUL_TOLERANCE);
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    }
    if (Double.isFinite(deadline.secondsLeft())) {
      solver.setTimeLimit(millisLeft());
    }
  }

  /** At least one, since OR-Tools takes zero for no limit. */
  private long millisLeft() {
    return Math.max(1, (long) Math.ceil(1e3 * deadline.secondsLeft()));
  }

  private synchronized void setRunning(@Nullable MPSolver solver) {
    running = solver;
  }

  private synchronized void stop() {
    stopped = true;
    if (running != null && engine.isStoppable()) {
      running.interruptSolve();
    }
  }

  private void reclaimCtrlC() {
    if (engine == Engine.CLP) {
      CtrlC.reclaim();
    }
  }

  private static MPSolutionResponse response(MPSolverResponseStatus status, String detail) {
    return MPSolutionResponse.newBuilder().setStatus(status).setStatusStr(detail).build();
  }
}
